import { useApi, useMutation, useResource } from '@restweave/react'
import { memo } from 'react'
import { filters } from '../../filters.ts'
import { count, place, plural, rolledBack, unread } from '../../format.ts'
import { airports, type Airport } from '../../resources.ts'
import { Editable } from '../Editable.tsx'
import { LoadMore } from './LoadMore.tsx'

export function Airports() {
  const { search, servedOnly, selected } = useResource(filters)
  const pages = airports.pages(useResource(filters.selectors.airportParams))
  const { data, total, hasNext, error, isFetching } = useResource(pages, { keepPrevious: true })

  return (
    <>
      <div className="tools">
        <input
          type="search"
          aria-label="Search airports"
          placeholder="Name, city or code"
          value={search}
          onChange={(event) => filters.set('search', event.target.value)}
        />
        <label className="check">
          <input type="checkbox" checked={servedOnly} onChange={() => filters.toggle('servedOnly')} />
          With flights
        </label>
        <output>{total !== undefined && plural(total, 'airport')}</output>
      </div>
      <p role="alert">{error && !data && unread(error)}</p>
      <div key={pages.key} className="airports scroll" aria-busy={isFetching}>
        {data?.map((airport) => (
          <Row key={airport.id} airport={airport} isSelected={airport.id === selected} />
        ))}
        {data?.length === 0 && <p className="empty">No airport matches.</p>}
        {hasNext && <LoadMore load={() => pages.loadNext()} />}
      </div>
    </>
  )
}

// An airport keeps its object until it changes, so an edit renders one row.
const Row = memo(function Row({ airport, isSelected }: { airport: Airport; isSelected: boolean }) {
  const { id, name, departures } = airport
  const api = useApi(airports)
  const rename = useMutation((name: string) => api.patch(id, { name }))
  const { write } = useResource(airports.meta(id))

  return (
    <div className="airport" data-write={write.status}>
      <label>
        <input type="radio" name="airport" checked={isSelected} onChange={() => filters.actions.select(id)} />
        <b className="code">{id}</b> <span data-airport={id}>{name}</span> <small>{place(airport)}</small>{' '}
        <small title="Departures in 2008">{count(departures)}</small>
      </label>
      {isSelected && <Editable label={`Rename ${id}`} value={name} onSave={rename.mutate} />}
      {rename.error && write.error && <p role="alert">{rolledBack(rename.error)}</p>}
    </div>
  )
})
