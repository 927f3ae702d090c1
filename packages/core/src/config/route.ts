import type { NetworkResponse, RouteMethod } from '../http/client.ts'
import type { Id } from '../store/ids.ts'
import type { Fields } from '../values.ts'
import type { Invalidates } from './write-options.ts'

/** What the cache does with a route's answer: store one entity or several, remove one, or nothing. */
export type RouteDataType = 'item' | 'list' | 'delete' | 'none'

/** The parts of a route's request. The URL is resource URL, id, `resource`, route params, then the query. */
export interface RouteRequest {
  resourceId?: Id | undefined
  /** Takes the place of the route's `resource`. It is a path, so put a user's text in `routeParams`. */
  resource?: string | undefined
  routeParams?: readonly Id[] | undefined
  queryParams?: object | undefined
  /** On top of the resource's, and under those of `api.with`. */
  headers?: Readonly<Record<string, string>> | undefined
  body?: unknown
}

/** An extra handler of a resource. */
export interface Route<
  Args extends unknown[] = never,
  DataType extends RouteDataType = RouteDataType,
  Parsed = unknown,
> {
  readonly method: RouteMethod
  /** What the answer is (`'item'`). */
  readonly dataType?: DataType | undefined
  /** The route's own path, which follows the id. */
  readonly resource?: string | undefined
  /** Only reads are shared and retried. Defaults to `read` for GET, and `write` otherwise. */
  readonly kind?: 'read' | 'write' | undefined
  readonly handler?: ((...args: Args) => RouteRequest) | undefined
  /**
   * For a write: given the handler's arguments, returns an array of what `resource.change` makes. The return type
   * is hidden so that it can name the resource that the route is declared in.
   */
  readonly changes?: ((...args: NoInfer<Args>) => void) | undefined
  /** For a write: returns the resources, endpoints and views that it makes stale. */
  readonly invalidates?: Invalidates<Fields> | undefined
  /** Unwraps the answer, in place of the resource's `parseItem` or `parseList`. */
  parseResponse?(body: unknown, response: NetworkResponse): Parsed
}

/**
 * Declares an extra handler, for a resource's `routes`.
 *
 * @example
 * publish: createRoute({ method: RouteMethod.post, dataType: 'item', resource: 'publish', handler: (id: number) => ({ resourceId: id }) })
 */
export const createRoute = <
  DataType extends RouteDataType = 'item',
  Args extends unknown[] = [],
  Parsed = unknown,
>(
  route: Route<Args, DataType, Parsed>,
): NoInfer<Route<Args, DataType, Parsed>> => route
