import type { RequestEvent, RequestReason } from '@restweave/core'
import type { LateAnswer } from '@restweave/core/inspect'
import {
  badge,
  button,
  entityLink,
  filterBox,
  matchesFilter,
  note,
  paged,
  pane,
  row,
  table,
  type Tone,
} from '../controls.ts'
import { h, type Child, type Tag } from '../dom.ts'
import type { Session } from '../session.ts'
import { duration, label } from '../text.ts'
import type { Effect, Line } from '../timeline.ts'

const REASONS: Record<RequestReason, string> = {
  call: 'The app called it',
  subscribe: 'A subscriber needed it',
  load: 'The app called load()',
  refetch: 'A refetch was asked for',
  page: 'A page was asked for',
  include: 'It is included in another read',
  focus: 'The page regained focus',
  reconnect: 'The connection returned',
  poll: 'A poll fell due',
  invalidate: 'It was invalidated',
  write: 'A write put it in doubt',
  doubt: 'The cache could not be sure of it',
}

const TONES: Record<RequestEvent['type'], Tone> = {
  pending: 'busy',
  succeeded: 'good',
  failed: 'bad',
  aborted: 'plain',
}

const why = ({ reason, cause }: Line): string =>
  !reason ? '' : REASONS[reason] + (!cause ? '' : reason === 'write' ? `: ${cause}` : `, after ${cause}`)

const effectLine = (session: Session, { resource, verb, size, ids }: Effect): Tag =>
  h(
    'p',
    {},
    `${verb} ${label(resource)} `,
    ids.map((id) => entityLink(session, resource, id)),
    size > ids.length && h('small', {}, `and ${(size - ids.length).toLocaleString('en')} more`),
  )

const lateLine = (session: Session, late: LateAnswer): Tag =>
  h(
    'p',
    {},
    badge('late', 'busy'),
    'key' in late
      ? `refused for ${label(late.key)}`
      : [
          `refused ${label(late.fields?.join(', ') ?? 'all')} of ${label(late.resource)} `,
          entityLink(session, late.resource, late.id),
        ],
  )

function outcome(session: Session, { status, effects, late, lateCount, error }: Line): Child[] {
  return [
    error && h('p', { class: 'error' }, error),
    ...effects.map((effect) => effectLine(session, effect)),
    ...late.map((one) => lateLine(session, one)),
    lateCount > late.length && h('small', {}, `and ${lateCount - late.length} more refusals`),
    status === 'succeeded' && !effects.length && !lateCount && h('small', {}, 'no entity'),
  ]
}

function requestRow(session: Session, line: Line): Tag {
  const { key, title, kind, status, startedAt, took, batched } = line
  return row(
    String(key),
    h('span', { class: 'field' }, new Date(startedAt).toTimeString().slice(0, 8)),
    [
      h(kind === 'local' ? 'span' : 'code', { class: kind }, title),
      !!batched && h('small', {}, `and ${batched} more in a batch`),
    ],
    h(
      'span',
      { class: 'field' },
      status && badge(status, TONES[status]),
      took !== undefined && duration(took),
    ),
    why(line),
    outcome(session, line),
  )
}

export function requestsTab(session: Session): Tag {
  const { lines } = session.timeline
  const found = [...lines.values()].filter((line) =>
    matchesFilter(session, `${line.title} ${line.status ?? ''} ${why(line)} ${line.lateCount ? 'late' : ''}`),
  )
  const [shown, pager] = paged(session, found.reverse())
  const clear = (): void => {
    lines.clear()
    session.choose({ page: 0 })
  }
  const rows = shown.map((line) => requestRow(session, line))
  return pane(
    session,
    [filterBox(session, 'Search requests'), pager, button('Clear', clear)],
    rows.length ? table(['Time', 'Request', 'Status', 'Why', 'Changed'], rows) : note('No requests.'),
  )
}
