import type { Id } from '@restweave/core'
import { airports, routes } from '../resources.ts'

function flash(attribute: string, id: Id): void {
  const backgroundColor = getComputedStyle(document.body).getPropertyValue('--flash')
  for (const element of document.querySelectorAll(`[${attribute}="${CSS.escape(String(id))}"]`))
    element.animate([{ backgroundColor, boxShadow: `0 0 0 2px ${backgroundColor}`, offset: 0 }], {
      duration: 1800,
      easing: 'ease-in',
    })
}

/** Lights up every place on the page that shows a value when it changes. */
export function flashChanges(): void {
  for (const [resource, attribute] of [
    [airports, 'data-airport'],
    [routes, 'data-route'],
  ] as const) {
    let before: Readonly<Record<Id, object>> = resource.getState()
    resource.subscribe((rows, { updated }) => {
      // The panes draw first, since a row that moves may get a new element.
      for (const id of updated) if (before[id]) requestAnimationFrame(() => flash(attribute, id))
      before = rows
    })
  }
}
