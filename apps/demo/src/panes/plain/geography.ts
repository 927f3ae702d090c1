import { geoAlbersUsa, geoConicEqualArea, geoPath } from 'd3-geo'
import { feature } from 'topojson-client'

type Topology = Parameters<typeof feature>[0]
type States = Extract<Parameters<typeof feature>[1], { type: 'GeometryCollection' }>

export type Point = [x: number, y: number]

const SCALE = 1240
const mainland = geoAlbersUsa().scale(SCALE).translate([480, 295])

// The composite projection has insets for Alaska and Hawaii, but none for Puerto Rico and the Virgin Islands.
const caribbean = geoConicEqualArea()
  .rotate([66, 0])
  .center([0, 18])
  .parallels([8, 18])
  .scale(SCALE)
  .translate([890, 555])
const CARIBBEAN_STATES = [72, 78]

/** Where a place is on the map, or `null` if it is off it. */
export function project({ longitude, latitude }: { longitude: number; latitude: number }): Point | null {
  if (!Number.isFinite(longitude + latitude)) return null
  const isCaribbean = latitude > 17 && latitude < 19 && longitude > -68 && longitude < -64
  return (isCaribbean ? caribbean : mainland)([longitude, latitude])
}

/** The outline of every state, as one SVG path. */
export async function loadStates(): Promise<string> {
  const topology: Topology = await (await fetch('/us-10m.json')).json()
  return feature(topology, topology.objects.states as States)
    .features.map((state) =>
      geoPath(CARIBBEAN_STATES.includes(Number(state.id)) ? caribbean : mainland).digits(1)(state),
    )
    .join('')
}

/** A curve between two points that bows to the north, as a great circle does. */
export function arc([x1, y1]: Point, [x2, y2]: Point): string {
  const bow = x2 > x1 ? 0.16 : -0.16
  return `M${x1},${y1}Q${(x1 + x2) / 2 + (y2 - y1) * bow},${(y1 + y2) / 2 - (x2 - x1) * bow} ${x2},${y2}`
}
