import type { Cache } from '@restweave/core'
import { createContext, useId } from 'react'
import type { Source } from '#binding-kit'

/** Lets a framework that streams give each hook, while it hydrates, the data that its HTML was made from. */
export interface Html {
  readonly cache: Cache
  /** Takes in the data that has come with the HTML so far. */
  catchUp(): void
  /** What a hook reads on the server and during hydration. Its `id` is the same on both sides. */
  sourceFor(id: string, source: Source): Source
}

/** For the `CacheProvider` below it, which hands it on. */
export const HtmlContext = createContext<Html | undefined>(undefined)

export function useHtmlSource(
  html: Html | undefined,
  cache: Cache | undefined,
  source: Source | null | undefined,
): (() => Source) | undefined {
  if (!html) return
  // eslint-disable-next-line react-hooks/rules-of-hooks -- a component is below a provider for all of its life, or never
  const id = useId()
  if (!source || html.cache !== cache) return
  html.catchUp()
  return () => html.sourceFor(id, source)
}
