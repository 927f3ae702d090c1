import type { Draft } from '@restweave/core'
import { createFetchStore } from '@restweave/pinia'
import { defineStore } from 'pinia'
import { airports, airportWithRoutes, routes, type Route } from '../../resources.ts'

export const useAirportStore = defineStore(
  'airport',
  createFetchStore({
    endpoints: (builder) => ({
      // A view goes on following the cache, whichever pane changes it.
      airport: builder.view(airportWithRoutes),
      rename: builder.create({
        requestFn: ({ id, name }: { id: string; name: string }) =>
          airports.getApiHandlers().patch(id, { name }),
      }),
      add: builder.create({ requestFn: (route: Draft<Route>) => routes.getApiHandlers().create(route) }),
      remove: builder.create({ requestFn: (id: number) => routes.getApiHandlers().delete(id) }),
    }),
  }),
)
