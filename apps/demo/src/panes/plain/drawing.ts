import type { Row } from '@restweave/core'
import { plural } from '../../format.ts'
import type { Airport } from '../../resources.ts'
import { arc, loadStates, project, type Point } from './geography.ts'

interface Drawing {
  showCached(rows: Readonly<Record<string, Row<Airport>>>): void
  showRoutes(airport: Airport | undefined): void
}

const MAX_LABELS = 14

function draw(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag)
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value))
  element.append(...children)
  return element
}

const overlaps = ([x1, y1]: Point, [x2, y2]: Point): boolean =>
  Math.abs(x1 - x2) < 80 && Math.abs(y1 - y2) < 44

const label = (id: string, [x, y]: Point, kind = ''): Element =>
  draw('text', { x, y: y - (kind ? 19 : 12), class: kind }, id)

/** The routes that end on the map, busiest first. `weight` runs from 0 to 1. */
function legsOf({ routes = [] }: Airport) {
  const most = Math.max(...routes.map(({ flights }) => flights))
  return routes
    .toSorted((a, b) => b.flights - a.flights)
    .flatMap(({ destination, flights }) => {
      const end = destination && project(destination)
      return end ? [{ to: destination, end, flights, weight: flights / most }] : []
    })
}

/** Draws the map in `svg`. `select` is told of each airport that is clicked. */
export function createDrawing(svg: SVGSVGElement, select: (id: string) => void): Drawing {
  const land = draw('path', { class: 'land' })
  const cached = draw('path', { class: 'cached' })
  const network = draw('g', {})
  svg.append(land, cached, network)
  loadStates().then(
    (outline) => land.setAttribute('d', outline),
    () => land.replaceWith(draw('text', { x: 480, y: 30 }, 'The outline of the states did not load')),
  )

  let shown: Airport | undefined
  return {
    showCached(rows) {
      const points = Object.values(rows).map(project)
      cached.setAttribute('d', points.map((point) => (point ? `M${point}h0` : '')).join(''))
    },

    showRoutes(airport) {
      // An entity is the same object until something in it changes.
      if (airport === shown) return
      shown = airport
      network.replaceChildren()
      if (!airport) return
      const start = project(airport)
      const legs = start ? legsOf(airport) : []
      svg.ariaLabel = `Map of ${plural(legs.length, 'route')} from ${airport.name}`
      if (!start) return network.append(draw('text', { x: 480, y: 300 }, `${airport.id} is off this map`))

      const labelled = [start]
      const labels = [label(airport.id, start, 'hub')]
      const arcs: Element[] = []
      const stops: Element[] = []
      for (const { to, end, flights, weight } of legs) {
        arcs.unshift(
          draw('path', {
            class: 'arc',
            d: arc(start, end),
            'stroke-width': 0.8 + weight * 3,
            opacity: 0.22 + weight * 0.6,
          }),
        )
        const title = draw('title', {}, `${to.name}: ${plural(flights, 'flight')}`)
        const stop = draw('circle', { class: 'stop', cx: end[0], cy: end[1], r: 3.5 + weight * 5 }, title)
        stop.addEventListener('click', () => select(to.id))
        stops.unshift(stop)
        if (labels.length < MAX_LABELS && !labelled.some((point) => overlaps(point, end))) {
          labelled.push(end)
          labels.push(label(to.id, end))
        }
      }
      network.append(
        ...arcs,
        ...stops,
        draw('circle', { class: 'hub', cx: start[0], cy: start[1], r: 10 }),
        ...labels,
      )
    },
  }
}
