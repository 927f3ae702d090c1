import type { Cache, RestError } from '@restweave/core'
import type { Source } from './source.ts'

/** One endpoint's state. */
export interface FetchStoreRequestState<Data, Failure = Error> {
  data: Data | null
  error: Failure | null
  hasError: boolean
  /** Whether a request is under way, with or without `data` to show meanwhile. */
  isLoading: boolean
}

/** What `requestFn` gets after its argument. */
export interface RequestContext {
  /** Aborted by the endpoint's clear action, by `$reset` and by `$dispose`. */
  readonly signal: AbortSignal
  /** The plugin's cache, or with no plugin the default one: `posts.in(cache).getApiHandlers()`. */
  readonly cache: Cache
}

/**
 * The store, as `requestFn` sees it. TypeScript cannot infer the endpoints while they refer to each other, so
 * any action's name passes. For exact types, call the store's own `use…` function.
 */
export interface FetchStoreThis {
  readonly $id: string
  $reset(): void
  readonly [action: `${string}Action`]: (arg?: unknown) => Promise<FetchStoreRequestState<unknown, unknown>>
  readonly [getter: `${string}Computed`]: FetchStoreRequestState<unknown, unknown>
}

/** An endpoint that is any function. */
export interface EndpointDefinition<Data, Arg = void, Failure = Error> {
  requestFn(this: FetchStoreThis, arg: Arg, context: RequestContext): Data | PromiseLike<Data>
  /** What a call does while another is in flight: it runs and its result is kept (`'latest'`), or it is dropped. */
  concurrency?: 'latest' | 'ignore' | undefined
  /** For a read: how long the answer for an argument is reused, in milliseconds (never). */
  staleTime?: number | undefined
  /** Carries the error's type. It has no value. */
  readonly '~failure'?: Failure
}

/** An endpoint that follows a view of the cache. */
export interface ViewDefinition<From, Arg = void> {
  view(arg: Arg): From
}

/** What `endpoints` is given. */
export interface EndpointBuilder {
  /** An endpoint whose action runs `requestFn`, and keeps its result. */
  create<Data, Arg = void, Failure = Error>(
    definition: EndpointDefinition<Data, Arg, Failure>,
  ): EndpointDefinition<NoInfer<Data>, NoInfer<Arg>, NoInfer<Failure>>
  /**
   * An endpoint whose action loads a view, and whose state then follows it.
   *
   * @example builder.view((id: number) => posts.item(id))
   */
  view<From extends Source, Arg = void>(view: (arg: Arg) => From): ViewDefinition<From, NoInfer<Arg>>
}

/** Endpoints by name. */
export type Endpoints = Record<
  string,
  EndpointDefinition<unknown, never, unknown> | ViewDefinition<Source, never>
>

/** What `createFetchStore` takes. */
export interface CreateFetchStoreOptions<All extends Endpoints> {
  endpoints: (builder: EndpointBuilder) => All
}

type StateOf<Endpoint> =
  Endpoint extends ViewDefinition<infer From, never>
    ? FetchStoreRequestState<
        From extends { load(): Promise<infer Data> }
          ? Data
          : From extends Source<infer State>
            ? State
            : never,
        RestError
      >
    : Endpoint extends EndpointDefinition<infer Data, never, infer Failure>
      ? FetchStoreRequestState<Data, Failure>
      : never

type ArgOf<Endpoint> = Endpoint extends { view(arg: infer Arg): unknown }
  ? Arg
  : Endpoint extends { requestFn(arg: infer Arg, context: never): unknown }
    ? Arg
    : never

type Action<Arg, State> = (...args: undefined extends Arg ? [arg?: Arg] : [arg: Arg]) => Promise<State>

type States<All> = { [Name in keyof All]: StateOf<All[Name]> }

/** What `createFetchStore` gives to `defineStore`. */
export interface FetchStoreDefinition<All extends Endpoints> {
  state: () => States<All>
  getters: { [Name in keyof All & string as `${Name}Computed`]: () => StateOf<All[Name]> }
  actions: {
    [Name in keyof All & string as `${Name}Action`]: Action<ArgOf<All[Name]>, StateOf<All[Name]>>
  } & {
    [Name in keyof All & string as `clear${Capitalize<Name>}Action`]: () => void
  }
}
