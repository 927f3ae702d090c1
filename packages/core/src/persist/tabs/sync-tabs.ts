import type { Cache } from '../../config/cache.ts'
import { DEV } from '../../dev.ts'
import { invalid } from '../../error.ts'
import { runtimeOf } from '../../requests/runtime.ts'
import { codecsOf, decode, encode } from '../../snapshot/codec.ts'
import type { Doubt } from '../../store/store.ts'
import { FORMAT } from '../format.ts'
import type { RowsMessage } from '../messages.ts'
import { areDoubts, areRowUpdates } from '../records.ts'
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
 * Shares each confirmed change, what each write makes stale, and `cache.clear()` with the other tabs on a channel,
 * until the returned function is called.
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
  let doubts: Doubt[] = []

  const channel = (options.tabs ?? systemTabs).join(`restweave:tabs:${options.channel}`, (data) =>
    store.guard(() => {
      const message = data as RowsMessage | undefined
      if (message?.isClear && Number.isFinite(message.cleared)) return clears.follow(message.cleared)
      // Rows from another version of the app may have another shape.
      if (message?.format !== FORMAT || message.version !== replica.version) return
      const updates = decode(message.offers, codecs)
      const stale = decode(message.stale, codecs)
      if (!areRowUpdates(updates) || !areDoubts(stale)) return
      // What the sender learnt before a clear that it has not heard of must not land.
      const current = message.cleared < clears.time ? updates.filter(({ at }) => at > clears.time) : updates
      store.batch(() => replica.receive(current, stale ?? [], message.tab))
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
    if (updates.length || doubts.length) post({ offers: updates, stale: encode(doubts.splice(0), codecs) })
    if (failure) throw failure
  }

  function scheduleFlush(): void {
    if (!arrivals.length && !doubts.length) queueMicrotask(() => store.guard(flush))
  }

  const unfollow = replica.follow({
    arrived(row) {
      scheduleFlush()
      arrivals.push(row)
    },
    doubted(more) {
      scheduleFlush()
      doubts = doubts.concat(more)
    },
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
