import { createState } from '@restweave/core/state'
import { cache } from './resources.ts'

/** What the visitor is looking at. It is a view like any other, so all four panes can read it. */
export const filters = createState({
  name: 'filters',
  cache,
  initial: { selected: 'ATL', search: '', servedOnly: false, allRoutes: false, page: 1 },
  reducers: {
    select: (state, selected: string) => ({ ...state, selected, page: state.allRoutes ? state.page : 1 }),
    showAllRoutes: (state, allRoutes: boolean) => ({ ...state, allRoutes, page: 1 }),
  },
  selectors: {
    airportParams: ({ search, servedOnly }) => ({
      _sort: 'departures',
      _order: 'desc',
      q: search.trim() || undefined,
      departures_gte: servedOnly ? 1 : undefined,
    }),
  },
})
