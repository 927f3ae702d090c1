import type { Cache } from '../config/cache.ts'
import type { Include } from '../config/call-options.ts'
import type { RestError } from '../error.ts'
import type { Id } from '../store/ids.ts'
import type { View } from './view.ts'

interface FetchProgress {
  /** Whether this view's request is under way, with or without data to show meanwhile. */
  readonly isFetching: boolean
  /** When the data arrived, in milliseconds since the epoch. */
  readonly updatedAt: number | undefined
}

/** The state of a view that fetches: a union on `status`. A failed refetch keeps its `data`. */
export type FetchState<Data> = FetchProgress &
  (
    | { readonly status: 'idle'; readonly data: undefined; readonly error: undefined }
    | { readonly status: 'loading'; readonly data: undefined; readonly error: undefined }
    | { readonly status: 'success'; readonly data: Data; readonly error: undefined }
    | { readonly status: 'error'; readonly data: Data | undefined; readonly error: RestError }
  )

/** The state of one entity. If a read found it `deleted`, `error` is that 404 or 410. */
export type ItemState<Entity> = (
  | FetchState<Entity>
  | (FetchProgress & {
      readonly status: 'deleted'
      readonly data: undefined
      readonly error: RestError | undefined
      /** The entity's new id, if it is not gone but an edit changed its key. */
      readonly renamedTo?: Id | undefined
    })
) & {
  /** Whether `data` came nested or from a summary, and so may lack fields. */
  readonly isPartial: boolean
}

/** The state of a list. */
export type ListState<Entity> = FetchState<readonly Entity[]> & {
  /** The same array until membership or order changes. */
  readonly ids: readonly Id[]
  /** How many rows the whole result has, where that is known. */
  readonly total: number | undefined
}

/** The state of a paged list. `data` holds the rows of every loaded page. */
export type PagesState<Entity> = ListState<Entity> & {
  /** The rows of page `n` are at `n - 1`. A page that was jumped over is empty. */
  readonly pages: readonly (readonly Entity[])[]
  /** The number of the page last asked for, from 1. It is 0 until one has loaded. */
  readonly page: number
  /** Whether there is a page after `page`. */
  readonly hasNext: boolean
}

/** When a view asks the server. */
export interface FetchOptions<Data> {
  /** How long data is trusted without asking again, in milliseconds. Defaults to the resource's. */
  staleTime?: number | ((data: Data) => number) | undefined
  /** Refetch this many milliseconds after the last request ended, while visible and online. */
  poll?: number | undefined
  /** Refetch stale data when the page becomes visible (`true`). */
  refetchOnFocus?: boolean | undefined
  /** Refetch stale data when the connection returns (`true`). */
  refetchOnReconnect?: boolean | undefined
  /** Follow what the cache has, and never fetch by subscribing. */
  passive?: boolean | undefined
}

/** Options of every view of entities. */
export interface ViewOptions<Entity, Data = Entity> extends FetchOptions<Data> {
  /** URL and query params. */
  params?: object | undefined
  /** Relations to fetch where they are missing or partial. Each shows as it arrives. */
  include?: Include<Entity> | undefined
  /** How many levels of relations to resolve. Past it, a related entity reads as its id alone. */
  depth?: number | undefined
}

/** Options of a list view. */
export interface ListOptions<Entity> extends ViewOptions<Entity, readonly Entity[]> {
  /** Fetch partial rows whole. */
  whole?: boolean | undefined
}

/** Options of a paged list. */
export interface PagesOptions<Entity> extends ListOptions<Entity> {
  /** Names an independent window on the same params. */
  key?: string | undefined
}

/** A view that gets its data from the server. */
export interface FetchingView<State, Data> extends View<State> {
  readonly key: string
  /** The cache that the view reads. */
  readonly cache: Cache
  preview(): State
  /** The cached data if it is fresh, or else what a request brings. Waits for `include` too. */
  load(): Promise<Data>
  /** Asks the server, however fresh the data is. */
  refetch(): Promise<Data>
  /** Aborts the view's request. It fetches nothing more until it is asked to, invalidated or subscribed to. */
  cancel(): void
}

/** A view of one entity. */
export type ItemView<Entity> = FetchingView<ItemState<Entity>, Entity>

/** A view of a list. */
export type ListView<Entity> = FetchingView<ListState<Entity>, readonly Entity[]>

/** Options of `loadAll`. */
export interface LoadAllOptions {
  /** Called after each page, and past the 32nd, after each run of pages. */
  onProgress?(progress: { pages: number; loaded: number; total: number | undefined }): void
  signal?: AbortSignal | undefined
  /** More pages than this are a `limit` error (10,000). */
  maxPages?: number | undefined
}

/** A view of a list that loads a page at a time. Each loader resolves to the rows of all loaded pages. */
export interface PagesView<Entity> extends FetchingView<PagesState<Entity>, readonly Entity[]> {
  /** Loads the page after `page`, if there is one. */
  loadNext(): Promise<readonly Entity[]>
  /** Makes page `number` (from 1) the current one. Cursors and links load the pages before it too. */
  loadPage(number: number): Promise<readonly Entity[]>
  /** Loads every page, from the first to the last. */
  loadAll(options?: LoadAllOptions): Promise<readonly Entity[]>
  /** Forgets the loaded pages. An observed view loads the first again. */
  reset(): void
}
