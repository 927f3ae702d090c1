import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { csvParse } from 'd3-dsv'

const require = createRequire(import.meta.url)

/** The package exports no file, so its data is found from its entry. */
export const dataFile = (name) => join(require.resolve('vega-datasets'), '../../data', name)

const read = (name) => csvParse(readFileSync(dataFile(name), 'utf8'))

/** A new copy of the airports, and of the routes flown between them in 2008. */
export function readData() {
  const departures = new Map()
  const routes = read('flights-airport.csv').map(({ origin, destination, count }, index) => {
    departures.set(origin, (departures.get(origin) ?? 0) + Number(count))
    return { id: index + 1, originId: origin, destinationId: destination, flights: Number(count) }
  })
  const airports = read('airports.csv').map(({ iata, name, city, state, country, latitude, longitude }) => ({
    id: iata,
    name,
    city: city === 'NA' ? '' : city,
    state: state === 'NA' ? country : state,
    latitude: Number(latitude),
    longitude: Number(longitude),
    departures: departures.get(iata) ?? 0,
  }))
  return { airports, routes }
}
