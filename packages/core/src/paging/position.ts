import type { List, Page } from '../store/list.ts'

/** A page that is being fetched. Only `loadPage` may `jump` to it, and leave a gap before it. */
export interface Want {
  readonly number: number
  readonly jump: boolean
}

/** Where a list's readers are heading. A list that is emptied gets a new one, by which a long load knows to stop. */
interface Heading {
  /** The page that was last asked for. It becomes the current one when it is there. */
  asked: number
  wanted?: Want | undefined
}

const headings = new WeakMap<List, Heading>()

export function headingOf(list: List): Heading {
  let heading = headings.get(list)
  if (!heading) {
    headings.set(list, (heading = { asked: 0 }))
    list.define({ onReset: () => headings.delete(list) })
  }
  return heading
}

export const hasPage = (pages: readonly Page[] | undefined, number: number): boolean =>
  !!pages?.findLast((page) => page.number === number)

export function hasPageAfter({ pages }: List, number: number): boolean {
  const last = pages?.at(-1)
  return !!last && (number < last.number || !!last.next)
}

/** Makes the page that was last asked for the current one, once it is there. */
export function turnIfLoaded(list: List): void {
  const { pages, page } = list
  const last = pages?.at(-1)
  if (!pages || !last) return
  const { asked } = headingOf(list)
  const isPastEnd = asked > last.number && !last.next
  const candidates = [isPastEnd ? last.number : asked, page, page ? last.number : pages[0]?.number]
  list.setPages(
    pages,
    candidates.find((number = 0) => hasPage(pages, number)),
  )
}

/** Cuts a list into pages of the sizes that the server sent. The last takes whatever is left. */
export function chunk<T>(items: readonly T[], pages: readonly Page[]): T[][] {
  let start = 0
  return pages.map(({ size }, index) =>
    items.slice(start, index < pages.length - 1 ? (start += size) : undefined),
  )
}
