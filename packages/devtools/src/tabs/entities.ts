import type { Id } from '@restweave/core'
import { badge, button, filterBox, note, paged, pane } from '../controls.ts'
import { h, type Child, type Tag } from '../dom.ts'
import type { Session } from '../session.ts'
import { count, label, summary } from '../text.ts'
import { entityDetail } from './entity.ts'

function entityLine(session: Session, resource: string, id: Id): Child {
  const entity = session.inspector.entity(resource, id)
  if (!entity) return
  const { selection } = session
  const isSelected = selection?.resource === resource && String(selection.id) === String(id)
  return h(
    'button',
    {
      key: String(id),
      type: 'button',
      'aria-current': isSelected,
      onclick: () => session.showEntity(resource, id),
    },
    h('b', {}, label(id)),
    entity.pendingWrites.length > 0 && badge('pending', 'busy'),
    h('span', { class: 'summary' }, summary(entity.shownRow ?? entity.confirmedRow ?? {})),
  )
}

function entityList(session: Session, resource: string, size: number): Tag {
  const found = session.find(resource, size)
  const [ids, pager] = paged(session, found ?? [])
  const controls = [
    filterBox(session, 'Search entities'),
    pager,
    button('Invalidate', () => session.inspector.invalidate(resource), {
      'aria-label': `Invalidate ${label(resource)}`,
    }),
  ]
  const lines = ids.map((id) => entityLine(session, resource, id))
  const empty = note(found ? 'No entities.' : 'Searching…')
  return pane(session, controls, lines.length ? h('div', { class: 'choices' }, lines) : empty)
}

export function entitiesTab(session: Session): Tag {
  const resources = session.inspector.resources()
  const chosen = resources.find(({ name }) => name === session.resource) ?? resources[0]
  if (!chosen) return note('No resource has been declared in this cache.')
  session.resource = chosen.name
  const choices = resources.map(({ name, size }) =>
    h(
      'button',
      {
        key: name,
        type: 'button',
        'aria-current': name === chosen.name,
        'aria-label': `${label(name)}, ${count(size, 'entity', 'entities')}`,
        onclick: () => session.choose({ resource: name, page: 0, selection: undefined }),
      },
      h('span', { class: 'name' }, label(name)),
      ' ',
      h('small', {}, size.toLocaleString('en')),
    ),
  )
  return h(
    'div',
    { class: 'columns' },
    h('div', { class: 'choices resources', role: 'group', 'aria-label': 'Resources' }, choices),
    entityList(session, chosen.name, chosen.size),
    h('div', { class: 'detail' }, entityDetail(session)),
  )
}
