import { filters } from '../../filters.ts'
import { rolledBack } from '../../format.ts'
import { airports, airportWithRoutes } from '../../resources.ts'
import { createDrawing } from './drawing.ts'

export function mountMap(pane: HTMLElement): void {
  const drawing = createDrawing(pane.querySelector('svg')!, filters.actions.select)
  const form = pane.querySelector('form')!
  const field = pane.querySelector('input')!
  const alert = pane.querySelector('[role=alert]')!

  // A whole resource: one faint dot for each airport in the cache, whichever pane loaded it.
  airports.subscribe(drawing.showCached)
  drawing.showCached(airports.getState())

  let stops: (() => void)[] = []
  function follow(id: string): void {
    stops.forEach((stop) => stop())
    const view = airportWithRoutes(id)
    const meta = airports.meta(id)
    const show = (): void => {
      const { data } = view.getState()
      const { write } = meta.getState()
      drawing.showRoutes(data)
      if (field.defaultValue !== data?.name) field.value = field.defaultValue = data?.name ?? ''
      form.dataset.write = write.status
      if (!write.error) alert.textContent = ''
    }
    // Subscribing fetches what is missing or stale. The callback then hears of every change.
    stops = [view.subscribe(show), meta.subscribe(show)]
    field.dataset.airport = form.querySelector('.code')!.textContent = id
    show()
  }
  filters.at('selected').subscribe(follow)
  follow(filters.getState().selected)

  form.addEventListener('submit', (event) => {
    event.preventDefault()
    airports
      .getApiHandlers()
      .patch(filters.getState().selected, { name: field.value.trim() })
      .catch((error: Error) => (alert.textContent = rolledBack(error)))
  })
}
