import type { OutboxWrite } from '@restweave/core/persist'
import { badge, button, entityLink, note, paged, pane, row, table, type Tone } from '../controls.ts'
import { h, type Tag } from '../dom.ts'
import { withoutSecrets } from '../secrets.ts'
import type { Session } from '../session.ts'
import { age, count, label, toText } from '../text.ts'

const TONES: Record<OutboxWrite['status'], Tone> = {
  waiting: 'plain',
  sending: 'busy',
  held: 'busy',
  failed: 'bad',
}

function writeRow(session: Session, write: OutboxWrite): Tag {
  const { outbox, inspector } = session
  const { key, resource, handler, id, body, status, error, isStored, createdAt } = write
  return row(
    key,
    [h('code', {}, `${label(resource)}.${handler} `), id !== undefined && entityLink(session, resource, id)],
    [
      body !== undefined && h('code', {}, toText(body)),
      error && h('p', { class: 'error' }, withoutSecrets(error.message)),
    ],
    [badge(status, TONES[status]), !isStored && badge('not stored', 'busy')],
    h('span', { class: 'field' }, age(inspector.now() - createdAt)),
    h(
      'span',
      { class: 'badges' },
      status === 'held' && button('Retry', () => void outbox.retry(key)),
      status !== 'sending' && button('Discard', () => void outbox.discard(key)),
    ),
  )
}

export function outboxTab(session: Session): Tag {
  const { writes, failed } = session.outbox.getState()
  const all = [...writes, ...failed]
  if (!all.length)
    return note('The outbox is empty. Writes to offline resources wait here once persist() has been called.')
  const [shown, pager] = paged(session, all)
  const rows = shown.map((write) => writeRow(session, write))
  return pane(
    session,
    [h('span', { class: 'badges' }, count(all.length, 'write')), pager],
    table(['Write', 'Body', 'Status', 'Made', 'Actions'], rows),
  )
}
