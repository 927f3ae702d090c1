import type { Retry } from '../http/attempt.ts'
import type { NetworkRequest, NetworkResponse, RouteMethod } from '../http/client.ts'
import type { Id } from '../store/ids.ts'
import type { ParseContext, ParsedList, Sideloaded } from './answers.ts'
import type { Cache } from './cache.ts'
import type { Route } from './route.ts'
import type { Schema } from './schema.ts'
import type { ListRequest, Urls } from './urls.ts'
import type { Invalidates, SendOptions, SerializeContext } from './write-options.ts'

/** Any client, whatever its arguments. */
export type AnyClient = ((...clientArgs: never) => (request: NetworkRequest) => Promise<unknown>) & {
  readonly baseUrl?: string | undefined
}

/** The arguments that a client takes. */
export type ClientArgs<Client> = Client extends (...clientArgs: infer Args) => unknown
  ? [Args] extends [never]
    ? unknown[]
    : Args
  : unknown[]

/** A resource's extra handlers, by name. */
export type RouteMap = Readonly<Record<string, Route>>

/** What code for `rest-api-handler` uses without narrowing it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- that code must compile as it is
export type Unchecked = any

/** Routes whose types are not known, as TypeScript infers no type argument once one is given. */
export type UncheckedRoutes = Readonly<Record<string, Route<Unchecked, Unchecked, Unchecked>>>

/** URL and query params. */
export type QueryParams = Readonly<Record<string, unknown>>

type RowField<Field> = Field extends readonly { id: infer Key }[]
  ? Field | Key[]
  : Field extends { id: infer Key }
    ? Field | Key
    : Field

/** An entity as the cache stores it: a field that is a relation holds ids. */
export type Row<Entity> = { readonly [Key in keyof Entity]: RowField<Entity[Key]> }

type DraftField<Field> = Field extends Date | Blob
  ? Field
  : Field extends readonly (infer Item)[]
    ? readonly DraftField<Item>[]
    : Field extends object
      ? Draft<Field> | Id
      : Field

/** Some of an entity's fields. A related entity may be given by its id. */
export type Draft<Entity> = { readonly [Key in keyof Entity]?: DraftField<Entity[Key]> }

/** Every field but `id`. Where the key is another field, the types cannot tell which, so any may be left out. */
type NewEntity<Entity> = 'id' extends keyof Entity
  ? { readonly [Key in keyof Omit<Entity, 'id'>]: DraftField<Entity[Key]> }
  : Draft<Entity>

/** The type that `input` supplies, if it is given. */
export type InputOr<Input, Otherwise> = unknown extends Input ? Otherwise : Input

/** An app's own home for one resource's confirmed rows. A `Map` is one. */
export interface CacheStore<Entity> {
  /** The rows to start with, by id. */
  entries(): Iterable<readonly [string, Row<Entity>]>
  set(id: string, row: Row<Entity>): unknown
  delete(id: string): unknown
}

/** What `parseError` finds in a refusal. */
export interface ParsedError {
  /** Goes at the end of the error's message. */
  message?: string | undefined
  /** One message or several, by the name of the field. */
  fields?: Readonly<Record<string, string | readonly string[]>> | undefined
}

/** How requests go out. Resources and endpoints share these. */
export interface WireOptions<Client> {
  /** The cache to live in (a shared default one). */
  cache?: Cache | undefined
  /** What views pass to the client. Defaults to the cache's. */
  clientArgs?: Readonly<ClientArgs<Client>> | undefined
  /** Headers for every request, on top of the client's. */
  headers?: Readonly<Record<string, string>> | undefined
  /** Finds the messages in the body of an error status. They become the error's `message` and `fields`. */
  parseError?(body: unknown, response: NetworkResponse): ParsedError | undefined
  /** End every path with a slash. */
  trailingSlash?: boolean | undefined
  /** Reads are repeated twice by default, and writes only with an `idempotencyKey`. */
  retry?: Retry | undefined
  /** Milliseconds for each attempt, the body included (none). */
  timeout?: number | undefined
  /** Use ETags: `If-None-Match` on reads, and `If-Match` on writes to an entity. */
  etag?: boolean | undefined
  /** Send one `Idempotency-Key` across each write's attempts. A function makes the keys. */
  idempotencyKey?: boolean | (() => string) | undefined
}

/** The built-in handlers. */
export type HandlerName = 'get' | 'list' | 'create' | 'put' | 'patch' | 'delete'

/** Everything about a resource but its name, URL, client and routes. */
export interface ResourceSettings<
  Entity,
  Client = AnyClient,
  Params = QueryParams,
  Input = unknown,
> extends Omit<WireOptions<Client>, 'etag'> {
  /**
   * Use ETags: `If-None-Match` on reads, and `If-Match` on writes to an entity. A function finds the ETag, for a
   * server that puts it in the row.
   */
  etag?: boolean | { etag(entity: NoInfer<Entity>): string | undefined }['etag'] | undefined
  /** Supplies the type of a list's params, and checks nothing: `shape<Filter>()`. */
  params?: Schema<Params> | undefined
  /** A schema or `shape` for the bodies of writes, where they differ from the entity, as with a password. */
  input?: Schema<unknown, Input> | undefined
  /** The entity that a create shows until it is answered, so that the fields which the server adds are not missing. */
  draft?(body: NoInfer<InputOr<Input, Partial<Entity>>>): NoInfer<NewEntity<Entity>>
  /** Where a new row goes in a list with no `compare` (`'last'`). */
  insert?: 'first' | 'last' | undefined
  /** Returns the resources, endpoints and views that each write to this resource makes stale. */
  invalidates?: Invalidates<NoInfer<Entity>> | undefined
  /** The URLs that are not `url` and `url/id`, such as `{ item: '/issues/:id.json' }`. */
  urls?: Urls | undefined
  /** Turns a list's query params, those of its page included, into the request that the server wants. */
  listRequest?(params: QueryParams, config: ResourceConfig<Record<string, unknown>>): ListRequest
  /** The field that holds the id, the fields of a composite key, or a function that works the id out (`'id'`). */
  primaryKey?:
    | (keyof NoInfer<Entity> & string)
    | readonly (keyof NoInfer<Entity> & string)[]
    | ((entity: NoInfer<Entity>) => Id)
    | undefined
  /** Relations by field name, or by a path such as `'address.city'`. */
  relations?: Readonly<Record<string, Relation>> | undefined
  /** With `false`, a whole entity replaces the cached one instead of merging into it (`true`). */
  partialUpdate?: boolean | undefined
  /** Turns a request body into the shape that the server wants. It runs when the write leaves. */
  serialize?(
    body: NoInfer<Partial<InputOr<Input, Entity>>>,
    context: SerializeContext<NoInfer<Entity>, ResourceConfig<Record<string, unknown>>>,
  ): unknown
  /** Takes one entity out of its envelope. */
  parseItem?(body: unknown, response: NetworkResponse, context: ParseContext): unknown
  /** Takes a list out of its envelope. By default it is an array, or the array under `results`, `data` or `items`. */
  parseList?(body: unknown, response: NetworkResponse, context: ParseContext): readonly unknown[] | ParsedList
  /** Finds the related entities that come beside an answer. They are stored with it, and are partial, as nested ones are. */
  sideload?(body: unknown, context: ParseContext): Sideloaded | undefined
  /**
   * The params that ask for the rows whose `field` has one of `values`, or `false` if the server cannot filter.
   * `batch` and a `hasMany` by `foreignKey` use it. By default, the param has the name of the field.
   */
  filterBy?: ((field: string, values: readonly Id[]) => QueryParams) | false | undefined
  /** Entities by id to start with. */
  initialData?: Readonly<Record<Id, Entity>> | undefined
  /** How long a view trusts data without asking again, in milliseconds (30,000). */
  staleTime?: number | ((data: NoInfer<Entity> | readonly NoInfer<Entity>[]) => number) | undefined
  /** Whether lists return fewer fields than `get` does. By default, those with a `fields` or `select` param do. */
  summaries?: boolean | ((params: Params) => boolean) | undefined
  /**
   * Whether an entity belongs in the list with these params, or `undefined` where it cannot tell. Without it, a list
   * with any query param, even a sort, refetches after writes.
   */
  matches?: ((entity: NoInfer<Entity>, params: Params) => boolean | undefined) | undefined
  /** The order of the list with these params, or `undefined` where new rows go last. */
  compare?: ((params: Params) => ((a: NoInfer<Entity>, b: NoInfer<Entity>) => number) | undefined) | undefined
  /** The server's own ordering, such as a counter or `updatedAt`. It outranks the order of requests. */
  version?: ((entity: NoInfer<Entity>) => number | string | Date | undefined) | undefined
  /** Makes ids for new entities. One that the server replaces is treated as temporary. */
  generateId?: (() => Id) | undefined
  /** How `pages` asks for each page: `byPage`, `byOffset`, `byCursor` or `byLink`. */
  pagination?: Pagination | undefined
  /**
   * Turns `get`s made within `delay` milliseconds (the same tick) into one list request, with up to `maxSize` (50)
   * ids in the query param `param`, or with no `param`, in what `filterBy` makes of them.
   */
  batch?: { param?: string; maxSize?: number; delay?: number } | false | undefined
  /** Changes a handler's verb, or with `false` switches it off. */
  methods?: Partial<Record<HandlerName, RouteMethod | false>> | undefined
  /** Ids repeat across the parents of a nested URL, so each parent has a table of its own. */
  scoped?: boolean | undefined
  /** Writes wait in the outbox of `persist` while there is no connection. */
  offline?: boolean | undefined
}

/** Where the entity's type comes from, with no schema: a type argument, or what `transformData` returns. */
export interface Untyped<Entity, Wire = unknown> {
  schema?: undefined
  /** Turns the wire shape into an entity. It sees partial entities too. */
  transformData?(wire: Wire): Entity
}

/** Where the entity's type comes from a schema. */
export interface Typed<Entity, Wire = unknown> {
  /** Supplies the entity's type, and validates whole entities after `transformData`. */
  schema: Schema<Entity>
  /** Turns the wire shape into what the schema takes. It sees partial entities too. */
  transformData?(wire: Wire): unknown
}

/** What the object form of `createResource` takes. */
export type ResourceOptions<
  Entity,
  Client = AnyClient,
  Routes = object,
  Params = QueryParams,
  Url extends string = string,
  Input = unknown,
> = ResourceSettings<Entity, Client, Params, Input> & {
  /** Unique in a cache. It names the resource in errors, events and snapshots. */
  name: string
  /** The collection's URL. It may hold params: `/users/:userId/posts`. */
  url: Url
  /** From `createFetchClient`, `createAxiosClient` or `createNetworkClient`. */
  client: Client
  /** Extra handlers, from `createRoute`. */
  routes?: Routes & RouteMap
} & (Typed<Entity> | Untyped<Entity>)

/** What the positional form of `createResource` takes last. */
export type PositionalConfig<Entity, Client = AnyClient> = ResourceSettings<Entity, Client> & {
  /** The app's own home for the confirmed rows: read at the start, and written on each change. */
  customStore?: CacheStore<Entity> | undefined
} & (Typed<Entity, Unchecked> | Untyped<Entity, Unchecked>)

/** A resource's options, with the defaults filled in. */
export type ResourceConfig<Entity, Client = AnyClient, Routes = object, Params = QueryParams> = Readonly<
  Omit<ResourceSettings<Entity, Client, Params>, 'primaryKey' | 'serialize'> & {
    serialize?(body: Partial<Entity>, context?: SerializeContext<Entity, unknown>): unknown
    name: string
    url: string
    client: Client
    routes: Routes
    cache: Cache
    /** For a composite key, the function that makes the id. */
    primaryKey: string | ((entity: Entity) => Id)
    /** The fields of the primary key. There are none where it was given as a function. */
    keyFields: readonly string[]
    partialUpdate: boolean
    staleTime: NonNullable<ResourceSettings<Entity>['staleTime']>
    schema?: Schema<Entity> | undefined
    transformData?(wire: unknown): unknown
    customStore?: CacheStore<Entity> | undefined
  }
>

/** How a list is split into pages: from {@link byPage}, {@link byOffset}, {@link byCursor} or {@link byLink}. */
export interface Pagination {
  readonly kind: 'page' | 'offset' | 'cursor' | 'link'
}

/** A relation between two resources, from {@link hasOne} or {@link hasMany}. */
export interface Relation<Target extends () => void = () => void, Many = boolean> extends SendOptions {
  readonly many: Many
  /** Returns the other resource. Its type is hidden so that two resources can refer to each other. */
  readonly target: Target
  readonly foreignKey?: string | undefined
  readonly idsKey?: string | undefined
  readonly params?: QueryParams | undefined
  /** For the cache's own use. */
  readonly support: unknown
}

type EntityBehind<Target> = Target extends () => { getResource(id: never): infer Entity }
  ? NonNullable<Entity>
  : unknown

type RelatedBy<Given> =
  Given extends Relation<infer Target, infer Many>
    ? Many extends true
      ? readonly EntityBehind<Target>[]
      : EntityBehind<Target> | null
    : unknown

type Unmentioned<Entity, Relations> = string extends keyof Relations
  ? never
  : Exclude<keyof Relations, keyof Entity | `${string}.${string}`>

/** An entity, with an optional field for each relation that its type does not mention. */
export type WithRelations<Entity, Relations> = [Unmentioned<Entity, Relations>] extends [never]
  ? Entity
  : Entity & { readonly [Key in Unmentioned<Entity, Relations>]?: RelatedBy<Relations[Key]> }
