import type { Cache } from '../../config/cache.ts'
import { DEV } from '../../dev.ts'
import { invalid } from '../../error.ts'
import { runtimeOf } from '../../requests/runtime.ts'
import { codecsOf, decode, encode } from '../../snapshot/codec.ts'
import { FORMAT } from '../format.ts'
import type { RowsMessage } from '../messages.ts'
import { areRowUpdates } from '../records.ts'
import { replicaOf } from './replica.ts'
import { toRowUpdate, type ArrivedRow } from './row-update.ts'
import { systemTabs, type TabHost } from './tab-host.ts'

/** Options of {@link syncTabs}. */
export interface SyncTabsOptions {
  /** Tabs with the same channel share their changes. They must be signed in as the same identity. */
  channel: string
  /** How tabs reach each other (`BroadcastChannel`). */
  tabs?: TabHost | undefined
}

/**
 * Shares each confirmed change, and `cache.clear()`, with the other tabs on a channel, until the returned
 * function is called.
 */
export function syncTabs(cache: Cache, options: SyncTabsOptions): () => void {
  const runtime = runtimeOf(cache)
  const { store } = runtime
  const codecs = codecsOf(runtime)
  if (DEV && (!options?.channel || typeof options.channel !== 'string'))
    throw invalid('syncTabs needs a channel: a name that all the tabs of the app use')
  const replica = replicaOf(runtime)
  const { clears } = replica
  let arrivals: ArrivedRow[] = []

  const channel = (options.tabs ?? systemTabs).join(`restweave:tabs:${options.channel}`, (data) =>
    store.guard(() => {
      const message = data as RowsMessage | undefined
      if (message?.isClear && Number.isFinite(message.cleared)) return clears.follow(message.cleared)
      // Rows from another version of the app may have another shape.
      if (message?.format !== FORMAT || message.version !== replica.version) return
      const updates = decode(message.offers, codecs)
      if (!areRowUpdates(updates)) return
      // What the sender learnt before a clear that it has not heard of must not land.
      const current = message.cleared < clears.time ? updates.filter(({ at }) => at > clears.time) : updates
      store.batch(() => replica.receive(current, message.tab))
    }),
  )

  const post = (message: Partial<RowsMessage>): void =>
    channel.post({
      format: FORMAT,
      version: replica.version,
      tab: replica.tab,
      cleared: clears.time,
      ...message,
    })

  function flush(): void {
    const updates: unknown[] = []
    let failure: unknown
    for (const arrived of arrivals.splice(0))
      try {
        updates.push(encode(toRowUpdate(arrived), codecs))
      } catch (error) {
        failure ??= error
      }
    if (updates.length) post({ offers: updates })
    if (failure) throw failure
  }

  const unfollow = replica.follow({
    arrived: (row) => void (arrivals.push(row) === 1 && queueMicrotask(() => store.guard(flush))),
    cleared(isOwn) {
      arrivals = arrivals.filter(({ entry, stamp }) => stamp.rank > entry.table.clearedAt)
      if (isOwn) post({ isClear: true })
    },
  })
  return () => {
    unfollow()
    store.guard(flush)
    channel.close()
  }
}
