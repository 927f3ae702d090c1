import type { Cache, EntitiesByName } from '../config/cache.ts'
import type { HandlerOptions } from '../config/call-options.ts'
import type {
  AnyClient,
  ClientArgs,
  Draft,
  InputOr,
  QueryParams,
  ResourceConfig,
  Row,
  Unchecked,
} from '../config/options.ts'
import type { Route } from '../config/route.ts'
import type { EntityChange } from '../config/write-options.ts'
import type { ResourceChange } from '../store/events.ts'
import type { Id } from '../store/ids.ts'
import type { MetaState } from '../store/meta.ts'
import type { ItemView, ListOptions, ListView, PagesOptions, PagesView, ViewOptions } from '../views/types.ts'
import type { View } from '../views/view.ts'

/** One step of a JSON Patch (RFC 6902). */
export interface JsonPatchOperation {
  op: 'add' | 'remove' | 'replace' | 'move' | 'copy' | 'test'
  path: string
  from?: string
  value?: unknown
}

type Body<Fields> = Fields | FormData | Blob | URLSearchParams

type RouteHandler<Entity, R> =
  R extends Route<infer Args, infer DataType, infer Parsed>
    ? (...args: Args) => Promise<{ item: Entity; list: Entity[]; delete: void; none: Parsed }[DataType]>
    : never

/** The six handlers that every resource has. They always ask the server, and reject rather than throw. */
export interface BuiltInHandlers<Entity, Params = QueryParams, Input = unknown> {
  /** Reads one entity. */
  get(id: Id, options?: HandlerOptions<Entity>): Promise<Entity>
  /** Reads a list. Params that the URL names fill it, and the rest form the query. */
  list(params?: Params, options?: HandlerOptions<Entity>): Promise<Entity[]>
  /**
   * The promise's `tempId` is the id under which the entity shows until the server has answered. It has
   * the type of the entity's id so that it can stand in for one, but unless the client made the id, it is a string.
   */
  create(
    body: Body<InputOr<Input, Draft<Entity>>>,
    options?: HandlerOptions<Entity>,
  ): Promise<Entity> & { readonly tempId: Entity extends { id: infer Key extends Id } ? Key : Id }
  /** Replaces an entity. */
  put(id: Id, body: Body<InputOr<Input, Draft<Entity>>>, options?: HandlerOptions<Entity>): Promise<Entity>
  /** Changes some of an entity's fields. */
  patch(
    id: Id,
    body: Body<unknown extends Input ? Draft<Entity> : Partial<Input>> | readonly JsonPatchOperation[],
    options?: HandlerOptions<Entity>,
  ): Promise<Entity>
  /** Deletes an entity. A 404 counts as success. */
  delete(id: Id, options?: HandlerOptions<Entity>): Promise<void>
  /** The same as `delete`, under a name that can be destructured. */
  remove(id: Id, options?: HandlerOptions<Entity>): Promise<void>
}

/** A resource's handlers: the built-in ones and its extra routes. */
export type ApiHandlers<Entity, Routes = object, Params = QueryParams, Input = unknown> = Omit<
  BuiltInHandlers<Entity, Params, Input>,
  string extends keyof Routes ? never : keyof Routes
> & { [Name in keyof Routes]: RouteHandler<Entity, Routes[Name]> } & {
  /** The same handlers, with these options on every call. */
  with(options: HandlerOptions<Entity>): ApiHandlers<Entity, Routes, Params, Input>
}

/** Options of `forceUpdate`. */
export interface ForceUpdateOptions {
  /**
   * With `true`, the entities are in the wire shape and go through the resource's `transformData`; a function is
   * used in its place. Defaults to `false`, but to `true` in the positional form of `createResource`.
   */
  transformData?: boolean | ((wire: Unchecked) => unknown) | undefined
  /** Drop the cached fields that the entity lacks. Defaults to the opposite of `partialUpdate`. */
  replace?: boolean | undefined
  /** Whether the entity may lack fields. By default it may if it merges into a cached one. */
  partial?: boolean | undefined
  /** Refetch observed lists that cannot follow the change by themselves, rather than only marking them stale. */
  refetch?: boolean | undefined
}

/** The names of the params in a URL such as `/users/:userId/posts`. */
export type UrlParamNames<Url extends string> = string extends Url
  ? string
  : Url extends `${infer Head}(:${infer Name})${infer Tail}`
    ? UrlParamNames<`${Head}/:${Name}${Tail}`>
    : Url extends `${string}${'=' | '(' | ',' | '.' | "'"}:${string}`
      ? string
      : Url extends `${string}/:${infer Rest}`
        ? Rest extends `${infer Name}/${infer Tail}`
          ? ParamName<Name> | UrlParamNames<`/${Tail}`>
          : ParamName<Rest>
        : never

type ParamName<Segment extends string> = Segment extends `${infer Name}${'.' | '-' | '?' | ':'}${string}`
  ? Name | string
  : Segment

/** An interface has no index signature, so where any params will do, `object` must be allowed too. */
type ParamsInput<Params> = string extends keyof Params ? Params | object : Params

type WithUrlParams<Params, Names extends string> = string extends Names
  ? ParamsInput<Params>
  : [Names] extends [never]
    ? ParamsInput<Params>
    : ParamsInput<Params> & { readonly [Name in Names]?: Id }

/** One kind of entity on the server, and its rows in one cache. */
export interface Resource<
  Entity,
  Client = AnyClient,
  Routes = object,
  Params = QueryParams,
  UrlParam extends string = string,
  Input = unknown,
> {
  /** The resource's options, with the defaults filled in. */
  readonly config: ResourceConfig<Entity, Client, Routes, Params>
  /** Equal for resources that are interchangeable: one definition, cache and parent. */
  readonly key: string

  /** Every cached row by id, pending writes included. The same object until something changes. */
  getState(): Readonly<Record<Id, Row<Entity>>>
  /** Calls `listener` after each change to this resource, and returns an id for `unsubscribe`. */
  subscribe(listener: (state: Readonly<Record<Id, Row<Entity>>>, event: ResourceChange) => void): string
  /** Returns whether there was such a subscription. */
  unsubscribe(subscription: string): boolean
  /** A cached entity, with its relations resolved. */
  getResource(id: Id): Entity | undefined
  /** An entity's id, by the resource's `primaryKey`. */
  getIdFromResource(entity: Draft<Entity>): Id
  /** A render key that stays the same when a temporary id gives way to the real one. */
  keyOf(entity: Draft<Entity>): string

  /** Puts entities in the cache with no request. They rank as of now. */
  forceUpdate(entities: Draft<Entity> | readonly Draft<Entity>[], options?: ForceUpdateOptions): void
  forceUpdate(
    wire: object,
    options: ForceUpdateOptions & { transformData: true | ((wire: Unchecked) => unknown) },
  ): void
  /** Removes entities from the cache with no request, as if they had been deleted. */
  forceRemove(ids: Id | readonly Id[], options?: Pick<ForceUpdateOptions, 'refetch'>): void
  /** Forgets this resource's data, and aborts its requests. */
  clearStore(): void
  /** Marks one entity, or everything of this resource, stale. What is observed refetches. */
  invalidate(id?: Id): void
  /** Keeps one entity, or everything of this resource, in memory until the returned function is called. */
  retain(id?: Id): () => void
  /** Takes entities apart into rows, without touching the cache. */
  normalize(entity: Draft<Entity>): { result: Id; entities: EntitiesByName }
  normalize(entities: readonly Draft<Entity>[]): { result: Id[]; entities: EntitiesByName }
  /** Resolves ids or rows against `entities`, or by default against the cache. What is missing is left out. */
  denormalize(ids: readonly (Id | Row<Entity>)[], entities?: EntitiesByName): Entity[]
  denormalize(id: Id | Row<Entity>, entities?: EntitiesByName): Entity | undefined

  /** The handlers, which pass `clientArgs` to the client. With none, they pass what views do. */
  getApiHandlers(
    ...clientArgs: ClientArgs<Client> | []
  ): ApiHandlers<Entity, Routes, WithUrlParams<Params, UrlParam>, Input>
  /**
   * Describes what a write is expected to do to one entity, for its `changes`: some fields, a pure function that
   * gives them, or `null` for a removal. By itself it changes nothing.
   */
  change(id: Id, change: Draft<Entity> | null | ((entity: Entity) => Draft<Entity> | null)): EntityChange

  /** A view of one entity. */
  item(id: Id, options?: ViewOptions<Entity>): ItemView<Entity>
  /** A view of the list with these params. */
  list(params?: WithUrlParams<Params, UrlParam>, options?: ListOptions<Entity>): ListView<Entity>
  /** A view of a list that loads a page at a time. It needs the `pagination` option. */
  pages(params?: WithUrlParams<Params, UrlParam>, options?: PagesOptions<Entity>): PagesView<Entity>
  /** A view of one entity's read and write status, and of what `setMeta` was given. */
  meta<Data = unknown>(id: Id): View<MetaState<Data>>
  /** Keeps the app's own data beside an entity, for as long as the entity is cached. */
  setMeta(id: Id, data: unknown): void

  /** The same resource in another cache, where its relations resolve too. */
  in(cache: Cache): this
  /** The same resource under one parent of its nested URL. */
  at(params: { readonly [Name in UrlParam]?: Id }): this
}
