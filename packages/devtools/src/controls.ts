import type { Id } from '@restweave/core'
import { h, type Child, type Tag } from './dom.ts'
import type { Session } from './session.ts'
import { label } from './text.ts'

const PAGE_SIZE = 50

export type Tone = 'good' | 'busy' | 'bad' | 'plain'

export const badge = (text: string, tone: Tone = 'plain'): Tag => h('span', { class: `badge ${tone}` }, text)

export const note = (text: string): Tag => h('p', { class: 'note' }, text)

export const button = (text: string, onclick: () => void, props?: object): Tag =>
  h('button', { type: 'button', onclick, ...props }, text)

export const entityLink = (session: Session, resource: string, id: Id): Tag =>
  button(label(id), () => session.showEntity(resource, id), {
    class: 'link',
    'aria-label': `${label(resource)} ${label(id)}`,
  })

export const filterBox = (session: Session, name: string): Tag =>
  h('input', {
    type: 'search',
    placeholder: name,
    'aria-label': name,
    value: session.filter,
    oninput: ({ target }) =>
      session.choose({
        page: 0,
        filters: { ...session.filters, [session.tab]: (target as HTMLInputElement).value },
      }),
  })

export const matchesFilter = ({ filter }: Session, text: string): boolean =>
  text.toLowerCase().includes(filter.trim().toLowerCase())

/** The items that are on screen, and the control that turns to the others. */
export function paged<Item>(session: Session, all: readonly Item[]): [items: Item[], pager: Child] {
  const last = Math.max(Math.ceil(all.length / PAGE_SIZE) - 1, 0)
  const page = Math.min(session.page, last)
  const start = page * PAGE_SIZE
  const items = all.slice(start, start + PAGE_SIZE)
  const turn = (text: string, name: string, to: number): Tag =>
    button(text, () => session.choose({ page: Math.max(Math.min(to, last), 0) }), {
      'aria-label': name,
      'aria-disabled': to < 0 || to > last,
    })
  const [from, to, total] = [start + 1, start + items.length, all.length].map((one) =>
    one.toLocaleString('en'),
  )
  const pager = h(
    'span',
    { class: 'pager' },
    turn('‹', 'Previous page', page - 1),
    `${from}–${to} of ${total}`,
    turn('›', 'Next page', page + 1),
  )
  return [items, last > 0 && pager]
}

export const row = (key: string, ...cells: (Child | Child[])[]): Tag =>
  h('tr', { key }, ...cells.map((cell) => h('td', {}, cell)))

export const table = (headings: readonly string[], rows: Tag[]): Tag =>
  h(
    'table',
    {},
    h('thead', {}, h('tr', {}, ...headings.map((heading) => h('th', { scope: 'col' }, heading)))),
    h('tbody', {}, rows),
  )

/** A bar of controls over content that scrolls. Each page is its own element, so that it starts at the top. */
export const pane = ({ tab, page }: Session, controls: Child[], content: Child): Tag =>
  h(
    'div',
    { class: 'pane' },
    h('div', { class: 'bar' }, controls),
    h(
      'div',
      { key: `page ${page}`, class: 'scroll', tabindex: 0, role: 'group', 'aria-label': tab },
      content,
    ),
  )
