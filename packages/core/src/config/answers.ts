import type { QueryParams, ResourceConfig } from './options.ts'

/** What `parseItem`, `parseList` and `sideload` know of the call whose answer they read. */
export interface ParseContext {
  readonly config: ResourceConfig<Record<string, unknown>>
  /** The call's query params, those of its page included. */
  readonly params: QueryParams
  /** Whether the list is read for a `hasMany`, which itself leaves out the rows of other owners. */
  readonly isForRelation: boolean
}

/** What `parseList` finds in an answer. What it leaves `undefined` is still looked for in the usual places. */
export interface ParsedList {
  items: readonly unknown[]
  /** How many rows the whole result has. */
  total?: number | undefined
  /** Whether more rows follow. It outranks every other sign. */
  hasMore?: boolean | undefined
  /** The link or the cursor of the next page, or `null` if there is none. */
  next?: string | number | null | undefined
}

/** Entities in the wire shape, by the name of their resource. */
export type Sideloaded = Readonly<Record<string, readonly unknown[] | undefined>>
