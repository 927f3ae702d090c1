import type { Clock, Toggle } from '../host.ts'
import type { Retry } from '../http/attempt.ts'
import type { ReportedEvent } from '../store/events.ts'
import type { Id } from '../store/ids.ts'

/** Teaches snapshots and storage one kind of value that JSON cannot hold, such as a decimal class. */
export interface ValueCodec<Value = unknown, Encoded = unknown> {
  is(value: unknown): boolean
  encode(value: Value): Encoded
  decode(encoded: Encoded): Value
}

/** Options of {@link createCache}. */
export interface CacheOptions {
  /** What views pass to a client, unless their resource has its own. */
  clientArgs?: readonly unknown[] | undefined
  /** How many rows that nothing uses are kept (100,000). The least recently used go first. */
  maxIdle?: number | undefined
  /** How long data that nothing uses is kept, in milliseconds (as long as there is room). */
  gcTime?: number | undefined
  /** How many requests for related entities run at once (6). */
  maxParallel?: number | undefined
  /** How long after the last write a stale list waits before it refetches, in milliseconds (50). */
  debounce?: number | undefined
  /** The `retry` of every resource and endpoint that has none. `false` suits tests. */
  retry?: Retry | undefined
  /** Kinds of value that snapshots and storage should know, beside dates, URLs, maps, sets and bigints. */
  codecs?: Readonly<Record<string, ValueCodec>> | undefined
  /** Told of what a listener or another of the app's callbacks threw (`console.error`). */
  onError?: ((error: unknown) => void) | undefined
  /** The source of time (the system's). */
  clock?: Clock | undefined
  /** Whether there is a connection (`navigator.onLine`). */
  online?: Toggle | undefined
  /** Whether the page is visible (`document.visibilityState`). */
  focus?: Toggle | undefined
}

/** A cache's confirmed data as plain JSON, from `dehydrate`. */
export interface Snapshot {
  readonly format: 'restweave'
  readonly version: number
  readonly tables: readonly unknown[]
}

/** One copy of every entity, for one signed-in identity. */
export interface Cache {
  /** Runs `run`, and calls listeners once, at its end. */
  batch<T>(run: () => T): T
  /** From a listener: calls `callback` once every listener has heard of the current batch. */
  afterBatch(callback: () => void): void
  /** Marks everything stale. What is observed refetches, views that `clear` left idle included. */
  invalidate(): void
  /** Forgets everything and aborts every request: for signing out. */
  clear(): void
  /** Calls `listener` with each change and each step of each request, until the returned function is called. */
  subscribe(listener: (event: ReportedEvent) => void): () => void
  /** Stores rows by resource name and id, which is what normalizr gives. They rank as of now. */
  merge(entities: EntitiesByName): void
  /** The confirmed data, for `hydrate` in another process. */
  dehydrate(): Snapshot
  /** Takes a snapshot in, below any live data. One that is malformed or too new is refused, and changes nothing. */
  hydrate(snapshot: Snapshot): void
}

/** Rows by resource name and id: what `normalize` gives and `cache.merge` takes. */
export type EntitiesByName = Readonly<Record<string, Readonly<Record<Id, object>> | undefined>>
