import { shallowReactive } from 'vue'
import type { Surroundings } from './plugin.ts'
import type { FetchStoreRequestState, FetchStoreThis } from './types.ts'

export type State = FetchStoreRequestState<unknown, unknown>

/** One endpoint at work in one store. */
export interface Runner {
  /** With `isForced`, the call neither joins another nor takes a cached answer. */
  run(arg: unknown, isForced: boolean): Promise<State>
  /** Ends whatever is under way, so that nothing more is shown. */
  stop(): void
  /** The argument of the view that is being shown, if one is. */
  shown?(): { arg: unknown } | undefined
}

/** What a runner needs of its store. */
export interface Slot {
  /** The store's id and the endpoint's name. */
  readonly name: string
  readonly self: FetchStoreThis
  surroundings(): Surroundings
  get(): State
  set(state: State): void
}

export const succeeded = (data: unknown, isLoading = false): State => ({
  data: data ?? null,
  error: null,
  hasError: false,
  isLoading,
})

export const failed = (error: unknown, data: unknown = null, isLoading = false): State => ({
  data,
  error,
  hasError: true,
  isLoading,
})

export const blank = (): State => succeeded(null)

/** Pinia's deep reactivity stops at an object that is shallowly reactive already, so `data` is never proxied. */
export const toStored = (state: State): State => shallowReactive({ ...state })
