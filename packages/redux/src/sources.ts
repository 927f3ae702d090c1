import type { Cache, Endpoint, FetchingView, Id, Resource } from '@restweave/core'
import type { LocalState } from '@restweave/core/state'
import { invalid } from './errors.ts'

export type Fields = Record<string, unknown>
export type AnyResource = Resource<Fields>
export type AnyEndpoint = Endpoint<unknown, unknown>
export type AnyState = LocalState<unknown>

/** The view of an item, a list, a paged list or an endpoint. */
export type AnyView = FetchingView<
  {
    readonly data: unknown
    readonly isFetching: boolean
    readonly ids?: readonly Id[]
    readonly total?: number | undefined
    readonly pages?: readonly (readonly unknown[])[]
    readonly page?: number
    readonly hasNext?: boolean
  },
  unknown
>

/** What one store is connected to, by name. */
export interface Sources {
  readonly resources: Map<string, AnyResource>
  readonly endpoints: Map<string, AnyEndpoint>
  readonly states: Map<string, AnyState>
  /** Absent if there is only local state. */
  cache: Cache | undefined
}

export const isResource = (source: object): source is AnyResource => 'getApiHandlers' in source

export function toSources(given: Readonly<Record<string, object>>, cache: Cache | undefined): Sources {
  if (!given || typeof given !== 'object')
    throw invalid('connectToRestResources needs an object of resources by name, such as { posts }')
  const sources: Sources = { resources: new Map(), endpoints: new Map(), states: new Map(), cache }
  for (const [key, declared] of Object.entries(
    given as Record<string, AnyResource | AnyEndpoint | AnyState>,
  )) {
    const name =
      declared?.in === undefined ? undefined : 'config' in declared ? declared.config.name : declared.name
    if (!name)
      throw invalid(`connectToRestResources: "${key}" is not a resource, an endpoint or a local state`)
    if (name !== key)
      throw invalid(
        `connectToRestResources: "${name}" is under the key "${key}". Selectors find it by name, so the two must be the same`,
      )
    const source = cache ? declared.in(cache) : declared
    if (!('config' in source)) {
      sources.states.set(name, source)
      continue
    }
    if ((sources.cache ??= source.config.cache) !== source.config.cache)
      throw invalid(
        `connectToRestResources: "${name}" is in another cache than the rest. Pass the \`cache\` option`,
      )
    if (isResource(source)) sources.resources.set(name, source)
    else sources.endpoints.set(name, source)
  }
  return sources
}
