import { useEffect } from 'react'
import { count } from '../../format.ts'
import { ROUTES_PER_PAGE } from '../../resources.ts'

interface Props {
  page: number
  total: number | undefined
  onChange(page: number): void
}

export function Pager({ page, total, onChange }: Props) {
  const last = total === undefined ? page : Math.max(1, Math.ceil(total / ROUTES_PER_PAGE))

  // Deleting the last page's only row takes the page with it.
  useEffect(() => {
    if (page > last) onChange(last)
  }, [page, last, onChange])

  // A disabled button would drop the keyboard's focus.
  const step = (label: string, to: number, className: string) => {
    const isAllowed = to >= 1 && to <= last
    return (
      <button
        className={className}
        aria-label={label}
        aria-disabled={!isAllowed}
        onClick={() => isAllowed && onChange(to)}
      />
    )
  }

  return (
    <nav className="pager" aria-label="Pages of routes">
      {step('Previous page', page - 1, 'previous')}
      <span>
        {count(page)} of {count(last)}
      </span>
      {step('Next page', page + 1, 'next')}
    </nav>
  )
}
