import { createAxiosClient } from '@restweave/axios-client'
import { byPage, createCache, createResource, hasMany, hasOne } from '@restweave/core'
import { createFetchClient } from '@restweave/fetch-client'
import axios from 'axios'
import { online } from './network/conditions.ts'
import { wire } from './network/wire.ts'

export interface Airport {
  id: string
  name: string
  city: string
  state: string
  latitude: number
  longitude: number
  departures: number
  routes?: Route[]
}

export interface Route {
  id: number
  originId: string
  destinationId: string
  flights: number
  origin?: Airport
  destination?: Airport
}

export const ROUTES_PER_PAGE = 6

// `online` and `wire` belong to the network panel. An app of your own needs neither.
export const cache = createCache({ online })
const instance = axios.create({ baseURL: '/api', adapter: 'fetch', env: { fetch: wire('axios') } })

export const airports = createResource<Airport>({
  name: 'airports',
  url: '/airports',
  cache,
  client: createFetchClient({ baseUrl: '/api', fetch: wire('fetch') }),
  // All of an airport's routes in one page, and not six at a time.
  relations: { routes: hasMany(() => routes, { foreignKey: 'originId', params: { _limit: 500 } }) },
  pagination: byPage({ page: '_page', size: '_limit', pageSize: 30 }),
  batch: { param: 'id', maxSize: 200 },
  offline: true,
  // The server's filter and order, so that lists follow an edit with no request.
  matches: (airport, { q = '', departures_gte = 0 }) =>
    airport.departures >= Number(departures_gte) &&
    Object.values(airport).some((value) => String(value).toLowerCase().includes(String(q).toLowerCase())),
  compare: () => (a, b) => b.departures - a.departures,
})

export const routes = createResource<Route>({
  name: 'routes',
  url: '/routes',
  cache,
  client: createAxiosClient({ instance }),
  relations: {
    origin: hasOne(() => airports, { foreignKey: 'originId' }),
    destination: hasOne(() => airports, { foreignKey: 'destinationId' }),
  },
  pagination: byPage({ page: '_page', size: '_limit', pageSize: ROUTES_PER_PAGE }),
  offline: true,
  matches: (route, { originId }) => !originId || route.originId === originId,
  compare: ({ _sort }) => (_sort ? (a, b) => b.flights - a.flights : undefined),
})

/** An airport, its routes, and the airport at the end of each. */
export const airportWithRoutes = (id: string) =>
  airports.item(id, { include: { routes: { destination: true } } })
