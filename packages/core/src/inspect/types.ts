import type { RestError } from '../error.ts'
import type { Id } from '../store/ids.ts'

type Fields = Readonly<Record<string, unknown>>

/** A write that the server has not confirmed, as one entity sees it. */
export interface InspectedWrite {
  readonly handler: string
  /** `delayed` waits for its `debounce`, `queued` for its turn or a connection, and `merged` goes in another's request. */
  readonly status: 'delayed' | 'queued' | 'merged' | 'sent' | 'settled'
  /** What it is expected to set, or `null` if it removes the entity. */
  readonly fields: Fields | null
}

/** One entity, layer by layer. A row is `null` for a deleted entity, and `undefined` for one that is not loaded. */
export interface InspectedEntity {
  /** The real id, even if a temporary one was asked for. */
  readonly id: Id
  readonly confirmedRow: Fields | null | undefined
  /** What was sent and acknowledged, but that no answer has shown. */
  readonly assumedFields: Fields | undefined
  /** Oldest first. */
  readonly pendingWrites: readonly InspectedWrite[]
  /** What the app sees. */
  readonly shownRow: Fields | null | undefined
  /** `ids` is unset for a list of children that has not been loaded. */
  readonly relations: readonly { name: string; resource: string; ids: readonly Id[] | undefined }[]
  readonly isPartial: boolean
  /** Whether it was invalidated, or put in doubt, since it was last read. */
  readonly isStale: boolean
  /** When it was last read whole. */
  readonly updatedAt: number | undefined
}

/** The views that share one request. */
export interface ViewName {
  readonly resource: string
  /** The request's key: see `getRequestKey`. */
  readonly key: string
  readonly subscribers: number
}

/** The state of the request behind some views. What they include has requests of its own. */
export interface InspectedView {
  readonly status: 'idle' | 'loading' | 'success' | 'error' | 'deleted'
  readonly isFetching: boolean
  /** Whether it is invalidated, or older than a subscriber's `staleTime` where that is a number. */
  readonly isStale: boolean
  /** For a list, how many rows the server has confirmed. */
  readonly size: number | undefined
  readonly error: RestError | undefined
  readonly updatedAt: number | undefined
}

/** What the cache refused because it had something newer: a request's whole answer, an entity, or some of its `fields`. */
export type LateAnswer =
  | { readonly resource: string; readonly key: string }
  | { readonly resource: string; readonly id: Id; readonly fields: readonly string[] | undefined }

/**
 * - `slow`: each answer is held for two seconds.
 * - `failing`: each request gets a 500, and is not sent.
 * - `refusing`: each write gets a 422, and is not sent.
 * - `offline`: the cache has no connection.
 */
export type NetworkCondition = 'normal' | 'slow' | 'failing' | 'refusing' | 'offline'

/** A look inside a cache. Reading through it fetches nothing, and does not put off the collection of anything. */
export interface Inspector {
  /** The time on the cache's clock. */
  readonly now: () => number
  /** Each resource with its number of entities. Each parent of a `scoped` one counts as a resource. */
  readonly resources: () => { name: string; size: number }[]
  /** For searching: a relation may hold entities or their ids. Those that a pending write removes are included. */
  readonly rowsOf: (resource: string) => IterableIterator<readonly [Id, Fields]>
  readonly entity: (resource: string, id: Id) => InspectedEntity | undefined
  /** Those with subscribers come first. */
  readonly views: () => ViewName[]
  /** The views that show an entity, themselves or through relations. */
  readonly viewsHolding: (resource: string, id: Id) => ViewName[]
  readonly view: (name: ViewName) => InspectedView | undefined
  /** Calls `listener` before the events of the batch that refused them. It is never called in the production build. */
  readonly onLateAnswers: (listener: (answers: readonly LateAnswer[]) => void) => () => void
  readonly invalidate: (resource: string, id?: Id) => void
  readonly invalidateView: (name: ViewName) => void
  readonly refetch: (name: ViewName) => void
  /** Changes a confirmed row with no request, as `forceUpdate` does. A field that is `undefined` goes. */
  readonly edit: (resource: string, id: Id, fields: Fields) => void
  readonly getNetwork: () => NetworkCondition
  /** Applies to every request that goes through a client. It has no effect in the production build. */
  readonly setNetwork: (condition: NetworkCondition) => void
}
