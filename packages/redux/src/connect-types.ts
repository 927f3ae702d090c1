import type {
  AnyClient,
  ApiHandlers,
  Draft,
  Id,
  JsonPatchOperation,
  QueryParams,
  Resource,
  Row,
} from '@restweave/core'
import type { Command } from './commands.ts'
import type { RequestAction, SerializedError, Step } from './lifecycle.ts'
import type { CommandOptions } from './options.ts'
import type { RequestState } from './state.ts'

/** The actions of one handler's requests: each has its `type`, and `match` for `addMatcher` or a saga's `take`. */
export type Lifecycle<Data = unknown> = {
  readonly [S in Step]: { readonly type: string; match(action: unknown): action is RequestAction<S, Data> }
}

type Creator<Args extends unknown[], Result, Data = unknown> = ((...args: Args) => Command<Result>) &
  Lifecycle<Data>

type PagingOptions<Entity> = Pick<CommandOptions<Entity>, 'include'> & {
  /** Names an independent window on the same params. */
  key?: string | undefined
}

interface BuiltInActions<Entity, Params> {
  get: Creator<[id: Id, options?: CommandOptions<Entity>], Entity>
  list: Creator<[params?: Params, options?: CommandOptions<Entity>], Entity[]>
  create: Creator<[body: Draft<Entity>, options?: CommandOptions<Entity>], Entity>
  put: Creator<[id: Id, body: Draft<Entity>, options?: CommandOptions<Entity>], Entity>
  patch: Creator<
    [id: Id, body: Draft<Entity> | readonly JsonPatchOperation[], options?: CommandOptions<Entity>],
    Entity
  >
  delete: Creator<[id: Id, options?: CommandOptions<Entity>], void>
  /** The same as `delete`, under a name that can be destructured. */
  remove: Creator<[id: Id, options?: CommandOptions<Entity>], void>
  /** Makes a page (from 1) of a paged list the current one, and resolves to the entities of all loaded pages. */
  loadPage: Creator<[page: number, params?: Params, options?: PagingOptions<Entity>], readonly Entity[]>
  loadNext: Creator<[params?: Params, options?: PagingOptions<Entity>], readonly Entity[]>
  resetPages(params?: Params, options?: { key?: string | undefined }): Command<void>
  /** Commands that change the cache with no request. They take entities as the cache holds them. */
  cache: {
    /** Adds entities, or merges their fields into the cached ones. */
    merge(entities: Draft<Entity> | readonly Draft<Entity>[]): Command<void>
    /** Sets some fields of a cached entity. */
    update(id: Id, fields: Draft<Entity>): Command<void>
    /** Adds entities, dropping the cached fields that they lack. */
    replace(entities: Draft<Entity> | readonly Draft<Entity>[]): Command<void>
    remove(ids: Id | readonly Id[]): Command<void>
    /** Marks one entity, or all, stale. What is observed refetches. */
    invalidate(id?: Id): Command<void>
    /** Forgets this resource's data, and aborts its requests. */
    reset(): Command<void>
  }
}

/** A resource's commands, for `restMiddleware`. */
export type ResourceActions<Entity, Routes = object, Params = QueryParams> = Omit<
  BuiltInActions<Entity, Params>,
  keyof Routes
> & {
  [Name in keyof Routes]: ApiHandlers<Entity, Routes>[Name] extends (
    ...args: infer Args
  ) => Promise<infer Result>
    ? Creator<Args, Result, Result>
    : never
} & {
  /** The same commands, with these options. It is how an extra route gets any. */
  with(options: CommandOptions<Entity>): ResourceActions<Entity, Routes, Params>
}

/** The state of any store that has `connectToRestResources`. */
type Root = { readonly restRequests: object }

/** A handler, and what tells its requests apart. Bodies of writes do not. */
type Asked<Routes, Params> =
  | [handler: 'get' | 'put' | 'patch' | 'delete' | 'remove', id: Id, params?: QueryParams]
  | [handler: 'list' | 'create', params?: Params]
  | [handler: 'pages', params?: Params, key?: string]
  | [handler: keyof Routes & string, ...parts: unknown[]]

type Window = { key?: string | undefined }

/** A resource's memoized selectors. All but `entity` give rows, whose relations are ids. */
export interface ResourceSelectors<Entity, Routes = object, Params = QueryParams> {
  /** Every cached row by id. */
  table(state: Root): Readonly<Record<Id, Row<Entity>>>
  item(state: Root, id: Id): Row<Entity> | undefined
  /** One entity, with its relations resolved among the connected resources. */
  entity(state: Root, id: Id): Entity | undefined
  /** Every cached row, in no particular order. */
  all(state: Root): readonly Row<Entity>[]
  /** The rows of the list with these params. It is empty until the list has loaded. */
  list(state: Root, params?: Params): readonly Row<Entity>[]
  /** The rows of every loaded page. */
  pages(state: Root, params?: Params, options?: Window): readonly Row<Entity>[]
  /** The rows of one page: by default, the current one. */
  page(state: Root, params?: Params, options?: Window & { page?: number | undefined }): readonly Row<Entity>[]
  pagination(
    state: Root,
    params?: Params,
    options?: Window,
  ): { readonly page: number; readonly hasNext: boolean; readonly total: number | undefined }
  /** For an extra route, pass the parts that it has: id, route params, query params, and a read's body. */
  request(state: Root, ...asked: Asked<Routes, Params>): RequestState
  status(state: Root, ...asked: Asked<Routes, Params>): RequestState['status']
  error(state: Root, ...asked: Asked<Routes, Params>): SerializedError | undefined
}

/** An endpoint's selectors. Those of a write tell of its latest call, whatever the argument. */
export interface EndpointSelectors<Data, Arg> {
  /** The answer, unless it went `into` a resource. */
  data(state: Root, arg?: Arg): Data | undefined
  /** The ids of an answer that went `into` a resource. */
  ids(state: Root, arg?: Arg): readonly Id[]
  request(state: Root, arg?: Arg): RequestState<Data>
  status(state: Root, arg?: Arg): RequestState['status']
  error(state: Root, arg?: Arg): SerializedError | undefined
}

/** A resource, with its commands and selectors. */
export interface ConnectedResource<
  Entity,
  Client = AnyClient,
  Routes = object,
  Params = QueryParams,
  UrlParam extends string = string,
> extends Resource<Entity, Client, Routes, Params, UrlParam> {
  readonly actions: ResourceActions<Entity, Routes, Params>
  readonly selectors: ResourceSelectors<Entity, Routes, Params>
  /** The resource's name, as `rest-api-handler` calls it. */
  readonly storeId: string
  /** `selectors.table`, as `rest-api-handler` calls it. */
  getAllResources(state: Root): Readonly<Record<Id, Row<Entity>>>
}

/** The commands and selectors that {@link connect} adds to an endpoint. */
export interface ConnectedEndpoint<Data, Arg, Stored = Data> {
  readonly actions: {
    call: Creator<[arg: Arg, options?: Omit<CommandOptions, 'include' | 'optimistic'>], Data, Stored>
    /** Marks every answer stale. What is observed refetches. */
    invalidate(): Command<void>
  }
  readonly selectors: EndpointSelectors<Stored, Arg>
}
