import type { InspectedView, ViewName } from '@restweave/core/inspect'
import {
  badge,
  button,
  filterBox,
  matchesFilter,
  note,
  paged,
  pane,
  row,
  table,
  type Tone,
} from '../controls.ts'
import { h, type Tag } from '../dom.ts'
import { withoutSecrets } from '../secrets.ts'
import type { Session } from '../session.ts'
import { age, count, label } from '../text.ts'

const TONES: Record<InspectedView['status'], Tone> = {
  idle: 'plain',
  loading: 'busy',
  success: 'good',
  error: 'bad',
  deleted: 'bad',
}

function viewRow({ inspector }: Session, name: ViewName): Tag[] {
  const view = inspector.view(name)
  if (!view) return []
  const { status, isFetching, isStale, size, error, updatedAt } = view
  const title = label(name.key)
  const action = (text: string, run: (name: ViewName) => void): Tag =>
    button(text, () => run(name), { 'aria-label': `${text} ${title}` })
  return [
    row(
      `${name.resource} ${name.key}`,
      [
        h('code', {}, title),
        size !== undefined && h('small', {}, count(size, 'row')),
        error && h('p', { class: 'error' }, withoutSecrets(error.message)),
      ],
      [
        badge(status, TONES[status]),
        isFetching && status !== 'loading' && badge('fetching', 'busy'),
        isStale && badge('stale'),
      ],
      h('span', { class: 'field' }, updatedAt !== undefined && age(inspector.now() - updatedAt)),
      String(name.subscribers),
      h(
        'span',
        { class: 'badges' },
        action('Refetch', inspector.refetch),
        action('Invalidate', inspector.invalidateView),
      ),
    ),
  ]
}

export const viewTable = (session: Session, views: readonly ViewName[], heading: string): Tag =>
  table(
    [heading, 'State', 'Read', 'Subscribers', 'Actions'],
    views.flatMap((view) => viewRow(session, view)),
  )

export function viewsTab(session: Session): Tag {
  const all = session.inspector.views()
  const found = session.filter ? all.filter(({ key }) => matchesFilter(session, withoutSecrets(key))) : all
  const [views, pager] = paged(session, found)
  return pane(
    session,
    [filterBox(session, 'Search views'), pager],
    views.length ? viewTable(session, views, 'View') : note('No views.'),
  )
}
