import type { RouteMethod } from '../http/client.ts'
import type { Id } from '../store/ids.ts'

/** What a function in `urls` is given. No value in it is encoded. */
export interface UrlContext {
  /** The resource's URL with its params filled in, less its query and any last slash. */
  readonly url: string
  readonly method: RouteMethod
  /** URL and query params together. Those that no template names are still sent as the query. */
  readonly params: Readonly<Record<string, unknown>>
}

/** What the function for an entity's URL is given. */
export interface ItemUrlContext extends UrlContext {
  readonly id: Id
  /** The fields of the primary key, and their values. */
  readonly key: Readonly<Record<string, Id>>
  /** For a write, the latest confirmed row, if it is cached. */
  readonly current?: Readonly<Record<string, unknown>> | undefined
}

/** A resource's URLs, where they are not `url` and `url/id`. Each is a template, or a function that returns one. */
export interface Urls {
  list?: string | ((context: UrlContext) => string) | undefined
  create?: string | ((context: UrlContext) => string) | undefined
  /** It names `:id`, or the fields of the primary key: `'/issues/:id.json'`, `'/Lines(orderNo=:orderNo,pos=:pos)'`. */
  item?: string | ((context: ItemUrlContext) => string) | undefined
}

/** How a list is asked for. */
export interface ListRequest {
  /** A path that follows the list's URL. */
  resource?: string | undefined
  queryParams?: Record<string, unknown> | undefined
  /** With a body, the request is a POST. */
  body?: unknown
}
