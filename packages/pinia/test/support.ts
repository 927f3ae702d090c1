import { createFetchStore, type EndpointBuilder } from '@restweave/pinia'
import { createPinia, defineStore, type Pinia } from 'pinia'
import { beforeEach, expect, vi } from 'vitest'

export const POSTS = [
  { id: 1, title: 'One' },
  { id: 2, title: 'Two' },
]

export const BLANK = { data: null, error: null, hasError: false, isLoading: false }

// Vue reports mismatches, and misuse of its API, on the console.
beforeEach(() => {
  const spies = (['warn', 'error'] as const).map((level) =>
    vi.spyOn(console, level).mockImplementation(() => {}),
  )
  return () => {
    const calls = spies.flatMap((spy) => spy.mock.calls)
    for (const spy of spies) spy.mockRestore()
    expect(calls).toEqual([])
  }
})

export const storeOf = (endpoints: (builder: EndpointBuilder) => any, pinia: Pinia = createPinia()): any =>
  defineStore('test', createFetchStore({ endpoints }))(pinia)

/** A `requestFn` whose calls the test settles by hand. */
export function held() {
  const calls: {
    arg: any
    signal: AbortSignal
    resolve(data: unknown): void
    reject(error: unknown): void
  }[] = []
  const requestFn = (arg: any, { signal }: { signal: AbortSignal }) =>
    new Promise((resolve, reject) => calls.push({ arg, signal, resolve, reject }))
  return { calls, requestFn }
}
