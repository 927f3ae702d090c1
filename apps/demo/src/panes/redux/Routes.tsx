import type { Row } from '@restweave/core'
import { restActions } from '@restweave/redux'
import { useEffect, useMemo } from 'react'
import { filters } from '../../filters.ts'
import { count, plural, unread } from '../../format.ts'
import type { Route } from '../../resources.ts'
import { Editable } from '../Editable.tsx'
import { Pager } from './Pager.tsx'
import { airports, routes, useAppDispatch, useAppSelector } from './store.ts'

export function Routes() {
  const dispatch = useAppDispatch()
  const { selected, allRoutes, page } = useAppSelector((state) => state.localState.filters)
  const originId = allRoutes ? undefined : selected
  const params = useMemo(() => ({ originId, _sort: 'flights', _order: 'desc' }), [originId])

  useEffect(() => {
    const load = routes.actions.loadPage(page, params, { include: { origin: true, destination: true } })
    // While it is observed, the list is read again whenever the cache cannot work out a change by itself.
    dispatch(restActions.observe(load))
    dispatch(load)
    return () => void dispatch(restActions.unobserve(load))
  }, [dispatch, page, params])

  const rows = useAppSelector((state) => routes.selectors.page(state, params, { page }))
  const { total } = useAppSelector((state) => routes.selectors.pagination(state, params))
  const { isFetching, error } = useAppSelector((state) => routes.selectors.request(state, 'pages', params))
  const failure = useAppSelector((state) => state.failure)

  return (
    <>
      <div className="tools">
        <label className="check">
          <input
            type="checkbox"
            checked={!allRoutes}
            onChange={() => filters.actions.showAllRoutes(!allRoutes)}
          />
          Only from {selected}
        </label>
        <output>{total !== undefined && plural(total, 'route')}</output>
        <Pager page={page} total={total} onChange={(page) => filters.set('page', page)} />
      </div>
      <p role="alert">{error && !rows.length ? unread(error) : failure}</p>
      <ol className="routes scroll" aria-busy={isFetching}>
        {rows.map((route) => (
          <RouteRow key={route.id} route={route} />
        ))}
        {total === 0 && <li className="empty">No routes from {selected} yet.</li>}
      </ol>
    </>
  )
}

function RouteRow({ route: { id, originId, destinationId, flights } }: { route: Row<Route> }) {
  const dispatch = useAppDispatch()
  const status = useAppSelector((state) => routes.selectors.status(state, 'patch', id))
  const name = `${originId} to ${destinationId}`
  const save = (value: string) => dispatch(routes.actions.patch(id, { flights: Number(value) }))

  return (
    <li data-write={status}>
      <AirportName id={originId} />
      <AirportName id={destinationId} />
      <Editable label={`Edit flights, ${name}`} type="number" min={1} value={flights} onSave={save}>
        <span data-route={id}>{count(flights)}</span>
      </Editable>
      <button
        className="delete"
        aria-label={`Delete ${name}`}
        onClick={() => dispatch(routes.actions.delete(id))}
      />
    </li>
  )
}

function AirportName({ id }: { id: string }) {
  const dispatch = useAppDispatch()
  const name = useAppSelector((state) => airports.selectors.item(state, id)?.name ?? '')
  const status = useAppSelector((state) => airports.selectors.status(state, 'patch', id))
  const save = (name: string) => dispatch(airports.actions.patch(id, { name }))

  return (
    <Editable label={`Rename ${id}`} value={name} onSave={save}>
      <b className="code">{id}</b>{' '}
      <span data-airport={id} data-write={status}>
        {name}
      </span>
    </Editable>
  )
}
