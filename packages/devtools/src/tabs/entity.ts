import type { InspectedEntity, InspectedWrite } from '@restweave/core/inspect'
import { badge, button, entityLink, note, row, table } from '../controls.ts'
import { h, type Child, type Tag } from '../dom.ts'
import type { Session } from '../session.ts'
import { age, fieldText, label } from '../text.ts'
import { editor, startEditing } from './editor.ts'
import { viewTable } from './views.ts'

/** How many of an entity's fields, writes, related ids or views are shown. */
const MOST = { fields: 200, writes: 5, related: 30, views: 20 }

type Fields = Readonly<Record<string, unknown>>

const more = (all: readonly unknown[], most: number): Child =>
  all.length > most && h('small', {}, `and ${(all.length - most).toLocaleString('en')} more`)

const cell = (fields: Fields | null | undefined, field: string, isNews?: boolean): Child =>
  !!fields &&
  Object.hasOwn(fields, field) &&
  h(isNews ? 'mark' : 'code', {}, fieldText(field, fields[field], 1000))

const heading = ({ handler, status, fields }: InspectedWrite): string =>
  `${handler}${fields ? '' : ', removes it'} (${status})`

/** A column for each layer of the entity, from what the server said up to what the app sees. */
function layers({ confirmedRow, assumedFields, pendingWrites, shownRow }: InspectedEntity): Child[] {
  const writes = pendingWrites.slice(0, MOST.writes)
  const over: (readonly [string, Fields | null])[] = [
    ...(assumedFields ? [['Sent, not yet read back', assumedFields] as const] : []),
    ...writes.map((write) => [heading(write), write.fields] as const),
  ]
  const names = Object.keys({ ...confirmedRow, ...assumedFields, ...shownRow })
  const rows = names
    .slice(0, MOST.fields)
    .map((field) =>
      row(
        field,
        h('span', { class: 'field' }, label(field)),
        cell(confirmedRow, field),
        ...over.map(([, fields]) => cell(fields, field, true)),
        ...(over.length ? [cell(shownRow, field)] : []),
      ),
    )
  const headings = ['Field', 'Confirmed', ...over.map(([name]) => name), ...(over.length ? ['Shown'] : [])]
  return [table(headings, rows), more(names, MOST.fields), more(pendingWrites, MOST.writes)]
}

function relations(session: Session, { relations: all }: InspectedEntity): Child[] {
  const rows = all.map(({ name, resource, ids }) => {
    const links = (ids ?? []).slice(0, MOST.related).map((id) => entityLink(session, resource, id))
    const rest = ids?.length ? more(ids, MOST.related) : h('small', {}, ids ? 'none' : 'not loaded')
    return row(name, h('span', { class: 'field' }, name), label(resource), [...links, rest])
  })
  return rows.length ? [table(['Relation', 'Resource', 'Ids'], rows)] : []
}

function badges(session: Session, entity: InspectedEntity): Child[] {
  const { confirmedRow, shownRow, isPartial, isStale, updatedAt } = entity
  return [
    shownRow === null && badge('deleted', 'bad'),
    confirmedRow === undefined && badge(shownRow ? 'not confirmed' : 'not loaded', 'busy'),
    isPartial && badge('partial'),
    isStale && badge('invalidated', 'busy'),
    updatedAt !== undefined && h('small', {}, `read ${age(session.inspector.now() - updatedAt)}`),
  ]
}

export function entityDetail(session: Session): Tag {
  const { selection, inspector } = session
  if (!selection)
    return note('Choose an entity to see its row, its pending writes and the views that hold it.')
  const { resource, id } = selection
  const entity = inspector.entity(resource, id)
  const title = h('h2', { tabindex: -1 }, `${label(resource)} ${label(entity?.id ?? id)}`)
  if (!entity) return h('div', {}, h('div', { class: 'bar' }, title), note('It is not in the cache.'))
  const views = inspector.viewsHolding(resource, id)
  return h(
    'div',
    { key: `${resource} ${id}` },
    h(
      'div',
      { class: 'bar' },
      title,
      h('span', { class: 'badges' }, badges(session, entity)),
      button('Invalidate', () => inspector.invalidate(resource, id), {
        'aria-label': 'Invalidate this entity',
      }),
      !!entity.confirmedRow && button('Edit', () => startEditing(session), { class: 'edit' }),
    ),
    h('div', {}, selection.editor ? editor(session) : layers(entity)),
    h('div', {}, relations(session, entity)),
    views.length ? viewTable(session, views.slice(0, MOST.views), 'Held by') : note('No view holds it.'),
    more(views, MOST.views),
  )
}
