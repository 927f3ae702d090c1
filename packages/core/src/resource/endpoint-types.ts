import type { Cache } from '../config/cache.ts'
import type { RequestOptions } from '../config/call-options.ts'
import type { AnyClient, Pagination, QueryParams, ResourceSettings, WireOptions } from '../config/options.ts'
import type { Invalidates, WriteOptions } from '../config/write-options.ts'
import type { NetworkRequest, NetworkResponse, RouteMethod } from '../http/client.ts'
import type {
  FetchingView,
  FetchOptions,
  FetchState,
  ItemView,
  ListOptions,
  ListView,
  PagesOptions,
  PagesView,
} from '../views/types.ts'

/** What every endpoint takes. */
export interface EndpointSettings<Client = AnyClient, Arg = unknown> extends WireOptions<Client> {
  /** Unique in a cache, among resources and endpoints. */
  name: string
  /** Only reads are shared, retried and viewed. Defaults to `read`, or with a `method` other than GET to `write`. */
  kind?: 'read' | 'write' | undefined
  /** How long a view trusts an answer, in milliseconds (30,000). */
  staleTime?: number | undefined
  /** For a write: given the argument, returns an array of what `resource.change` makes. */
  changes?(arg: Arg): void
  /** For a write: returns the resources, endpoints and views that it makes stale. */
  invalidates?: Invalidates<Record<string, unknown>> | undefined
}

/** An endpoint at a URL. Its argument fills the URL's params; the rest is the query, or unless the verb is GET, the body. */
export interface HttpEndpointOptions<Data, Client = AnyClient, Arg = unknown> extends EndpointSettings<
  Client,
  Arg
> {
  /** It may hold params: `/stats/:year`. */
  url: string
  client: Client
  /** The verb (GET). */
  method?: RouteMethod | undefined
  /** How to read the answer (`'json'`). */
  responseType?: NetworkRequest['responseType']
  /** Unwraps the answer. */
  parseResponse?(body: unknown, response: NetworkResponse): Data
}

/** An endpoint that is any async function. */
export interface FunctionEndpointOptions<Data, Arg> extends EndpointSettings<AnyClient, Arg> {
  request(arg: Arg, context: { signal: AbortSignal }): Promise<Data>
}

/** Has an endpoint's answer normalized into a resource. */
export interface Into<Entity, DataType, Arg = unknown> extends Pick<
  ResourceSettings<Entity, AnyClient, unknown extends Arg ? QueryParams : NoInfer<Exclude<Arg, void>>>,
  'matches' | 'compare' | 'summaries' | 'sideload'
> {
  into: { getResource(id: never): Entity | undefined }
  dataType: DataType
  /** How `pages` asks for each page of a list. */
  pagination?: Pagination | undefined
}

/** Data that is no entity, or comes from no HTTP, with the sharing, retry and states of a resource. */
export interface Endpoint<Data, Arg = void, DataView = FetchingView<FetchState<Data>, Data>, Shape = object> {
  readonly config: { readonly name: string; readonly kind: 'read' | 'write'; readonly cache: Cache }
  /** Equal for endpoints that are interchangeable: one definition and cache. */
  readonly key: string
  /** Always asks, sharing an identical read that is in flight. */
  call(
    arg: Arg,
    options?: RequestOptions &
      Pick<Shape, keyof Shape & 'include'> &
      WriteOptions<Record<string, unknown>> & { clientArgs?: readonly unknown[] | undefined },
  ): Promise<Data>
  /** A view of the answer for this argument. Only a `read` has one. */
  view(arg: Arg, options?: FetchOptions<Data> & Shape): DataView
  /** Marks every answer stale. What is observed refetches. */
  invalidate(): void
  /** The same endpoint in another cache. */
  in(cache: Cache): this
}

/** An endpoint whose answer is a list of a resource's entities. */
export interface ListEndpoint<Entity, Arg> extends Endpoint<
  Entity[],
  Arg,
  ListView<Entity>,
  Pick<ListOptions<Entity>, 'include' | 'depth' | 'whole'>
> {
  /** A view that loads a page at a time. It needs the `pagination` option. */
  pages(arg: Arg, options?: Omit<PagesOptions<Entity>, 'params'>): PagesView<Entity>
}

/** An endpoint whose answer is one entity, or a list of them, of a resource. */
export type EntityEndpoint<Entity, Arg, DataType> = DataType extends 'list'
  ? ListEndpoint<Entity, Arg>
  : Endpoint<Entity, Arg, ItemView<Entity>, Pick<ListOptions<Entity>, 'include' | 'depth'>>
