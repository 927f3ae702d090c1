import type { Id } from '../store/ids.ts'

/** One expected change to an entity, from `resource.change`. */
export interface EntityChange {
  /** The resource's name. */
  readonly resource: string
  /** The URL params that `resource.at` was given. */
  readonly params: object
  readonly id: Id
  /** Fields, a function that gives them, or `null` for a removal. */
  readonly change: object | null
}

/** The write that `invalidates` is asked about. */
export interface SettledWrite<Entity> {
  /** A built-in handler, an extra route's name, or `call` for an endpoint. */
  readonly handler: string
  readonly id: Id | undefined
  /** The entity as it is now, or as it was if it is deleted. Unset for a write that names none, or none that is cached. */
  readonly entity: Entity | undefined
}

/**
 * Returns the resources, endpoints and views that a write makes stale, in an array. The return type is hidden so
 * that they can be declared in any order, and can include the one that is being declared.
 */
export type Invalidates<Entity> = { invalidates(write: SettledWrite<Entity>): void }['invalidates']

/** What any write takes, beside the options of every request. */
export interface WriteOptions<Entity> {
  /**
   * What else the write is expected to change, from `resource.change`. The changes show in one batch, and a refusal
   * takes them back in one.
   */
  changes?: readonly EntityChange[] | undefined
  /** Returns the resources, endpoints and views that the write makes stale. */
  invalidates?: Invalidates<Entity> | undefined
  /**
   * Shows the write at once, and sends it this many milliseconds after the last such call to its entity. Unsent
   * patches become one request. Aborting it meanwhile undoes it.
   */
  debounce?: number | undefined
}

/** What `serialize` is told of the write that is leaving. */
export interface SerializeContext<Entity, Config> {
  /** A built-in handler, or an extra route's name. */
  readonly handler: string
  /** Unset for a create. */
  readonly id: Id | undefined
  /** The entity as the server last confirmed it, with its relations as a body has them. Unset if it is not cached. */
  readonly current: Entity | undefined
  /** Whether `current` came only nested or from a summary, and so may lack fields. */
  readonly isPartial: boolean
  /** The resource's options. */
  readonly config: Config
}

/** How a relation goes in a body. */
export interface SendOptions {
  /** As ids, as entities, or with `false` not at all. By default, in the form that the server sent. */
  readonly send?: 'id' | 'nested' | false | undefined
  /** The body's field for it, if that is another than the entity's. */
  readonly sendAs?: string | undefined
}
