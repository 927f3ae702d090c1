import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { byPage, createCache, createResource, hasMany, hasOne } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { clients, observed, startJsonServer } from './start.ts'

/** Reads a table of `vega-datasets`. Both that are used here are US government works. */
function readTable(name: string): Record<string, string>[] {
  const file = join(createRequire(import.meta.url).resolve('vega-datasets'), '../../data', name)
  const [head, ...rows] = readFileSync(file, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) =>
      [...line.matchAll(/(?:^|,)(?:"((?:[^"]|"")*)"|([^,]*))/g)].map(
        ([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare!,
      ),
    )
  return rows.map((row) => Object.fromEntries(head!.map((field, index) => [field, row[index]!])))
}

const airportRows = readTable('airports.csv')
const routeRows = readTable('flights-airport.csv')

describe.each(clients)('airports and routes through json-server, with the %s client', (_, createClient) => {
  async function setUp() {
    const data = structuredClone({ airports: airportRows, routes: routeRows })
    const { seen, baseUrl } = await startJsonServer(data, 'iata')
    const shared = {
      client: createClient({ baseUrl }),
      cache: createCache(),
      pagination: byPage({ page: '_page', size: '_limit', pageSize: 500 }),
    }
    const airports = createResource<any>({
      ...shared,
      name: 'airports',
      url: '/airports',
      primaryKey: 'iata',
      batch: { param: 'iata', maxSize: 20 },
      relations: { departures: hasMany(() => routes, { foreignKey: 'origin' }) },
    })
    const routes = createResource<any>({
      ...shared,
      name: 'routes',
      url: '/routes',
      primaryKey: (route) => `${route.origin}-${route.destination}`,
      methods: { get: false },
      relations: {
        from: hasOne(() => airports, { foreignKey: 'origin' }),
        to: hasOne(() => airports, { foreignKey: 'destination' }),
      },
    })
    return { seen, airports, routes }
  }

  test('every airport arrives as it is, those with ids like 0E0 and 0E8 too', async () => {
    const { seen, airports } = await setUp()
    expect(await airports.pages().loadAll()).toEqual(airportRows)
    expect(Object.keys(airports.getState())).toHaveLength(3376)
    expect(airports.getResource('0E0').name).not.toBe(airports.getResource('0E8').name)
    expect(seen).toHaveLength(7)
  })

  test('5,366 routes with no id fetch each of their airports once', async () => {
    const { seen, routes } = await setUp()
    const data = await routes.pages({}, { include: { from: true, to: true } }).loadAll()
    const names = new Map(airportRows.map(({ iata, name }) => [iata, name]))
    expect(data.map(({ from, to }) => [from.name, to.name])).toEqual(
      routeRows.map(({ origin, destination }) => [names.get(origin), names.get(destination)]),
    )
    const asked = seen
      .filter((line) => line.includes('/airports'))
      .flatMap((line) => line.match(/(?<=[=/])\w{3}\b/g))
    expect(asked.sort()).toEqual(
      [...new Set(routeRows.flatMap((row) => [row.origin, row.destination]))].sort(),
    )
  })

  test('renaming an airport renews the routes that touch it and no other', async () => {
    const { airports, routes } = await setUp()
    await airports.pages().loadAll()
    const view = observed(routes.pages())
    const before = await view.loadAll()
    await airports.getApiHandlers().patch('ATL', { name: 'Atlanta' })
    const renewed = view.getState().data!.filter((route, index) => route !== before[index])
    expect(renewed).toHaveLength(
      routeRows.filter((row) => row.origin === 'ATL' || row.destination === 'ATL').length,
    )
    expect(renewed.every(({ from, to }) => from.name === 'Atlanta' || to.name === 'Atlanta')).toBe(true)
  })

  test('an airport includes its departures and their destinations', async () => {
    const { airports } = await setUp()
    const airport = await airports.item('ABE', { include: { departures: { to: true } } }).load()
    expect(airport.departures.map((route) => route.to.iata)).toEqual(
      routeRows.filter((row) => row.origin === 'ABE').map((row) => row.destination),
    )
    expect(airport.departures[0].to.city).toBe('Atlanta')
  })
})
