import { filters } from '../filters.ts'

/** Keeps the selected airport in the page's address, and in the link to a second window. */
export function followAddress(secondWindow: HTMLAnchorElement): void {
  filters.at('selected').subscribe((id) => {
    const url = new URL(location.href)
    url.searchParams.set('airport', id)
    history.replaceState(null, '', url)
    secondWindow.search = String(new URLSearchParams({ second: '', airport: id }))
  })
  const asked = new URLSearchParams(location.search).get('airport') ?? ''
  if (/^\w{3,4}$/.test(asked)) filters.actions.select(asked.toUpperCase())
}
