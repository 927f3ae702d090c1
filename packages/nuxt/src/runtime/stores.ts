// A store that shows a view sends only the view's argument. The browser calls the action again with it, which finds
// the data in the cache and follows it from then on, even if the app itself called the action only on the server.

import { sessionIfAny } from '@restweave/pinia/internal'
import type { Pinia, StoreGeneric } from 'pinia'
import { allowInPayload } from './errors.ts'

/** The endpoints that show a view, and their arguments. */
export type ShownViews = [store: string, endpoint: string, arg: unknown][]

/** Whether the payload can hold a value. */
function isData(value: unknown, seen = new Set<unknown>()): boolean {
  if (Object(value) !== value) return typeof value !== 'symbol'
  if (value instanceof Date || seen.has(value)) return true
  seen.add(value)
  const isPlain = Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value))
  return isPlain && Object.values(value as object).every((field) => isData(field, seen))
}

/** On the server. Returns the function that, once the page is rendered, makes the stores fit for the payload. */
export function watchStores(pinia: Pinia): () => ShownViews {
  const stores: StoreGeneric[] = []
  pinia.use(({ store }) => void stores.push(store))
  return () => {
    const shown: ShownViews = []
    for (const store of stores) {
      const session = sessionIfAny(store)
      for (const [endpoint, arg] of session?.shownViews() ?? []) {
        if (!isData(arg)) continue
        shown.push([store.$id, endpoint, arg])
        session?.clear(endpoint)
      }
      for (const state of Object.values<{ hasError?: unknown; error?: unknown } | null>(store.$state))
        if (state?.hasError === true) allowInPayload(state.error)
    }
    return shown
  }
}

/** In the browser: each store takes up its views as it is made. */
export function resumeStores(pinia: Pinia, shown: ShownViews): void {
  const waiting = new Set(shown)
  pinia.use(({ store }) => {
    for (const view of waiting) {
      const [id, endpoint, arg] = view
      if (id === store.$id && waiting.delete(view)) void store[`${endpoint}Action`](arg)
    }
  })
}
