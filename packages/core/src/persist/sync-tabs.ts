import type { Cache } from '../config/cache.ts'
import { invalid } from '../error.ts'
import { runtimeOf } from '../requests/runtime.ts'
import { codecsOf, decode, encode } from '../snapshot/codec.ts'
import { feedOf, toOffer, type Arrived } from './feed.ts'
import { areOffers, FORMAT } from './format.ts'
import { systemTabs, type TabHost } from './tab-host.ts'

/** Options of {@link syncTabs}. */
export interface SyncTabsOptions {
  /** Tabs with the same channel share their changes. They must be signed in as the same identity. */
  channel: string
  /** How tabs reach each other (`BroadcastChannel`). */
  tabs?: TabHost | undefined
}

interface Message {
  format: number
  version: number | undefined
  tab: string
  /** The sender's last clear, and whether the message is there to announce it. */
  cleared: number
  isClear?: boolean
  offers?: unknown
}

/**
 * Shares each confirmed change, and `cache.clear()`, with the other tabs on a channel, until the returned
 * function is called.
 */
export function syncTabs(cache: Cache, options: SyncTabsOptions): () => void {
  const runtime = runtimeOf(cache)
  const { store } = runtime
  const codecs = codecsOf(runtime)
  if (!options?.channel || typeof options.channel !== 'string')
    throw invalid('syncTabs needs a channel: a name that all the tabs of the app use')
  const feed = feedOf(runtime)
  let arrivals: Arrived[] = []

  const channel = (options.tabs ?? systemTabs).join(`restweave:tabs:${options.channel}`, (data) =>
    store.guard(() => {
      const message = data as Message | undefined
      if (message?.isClear && Number.isFinite(message.cleared)) return feed.clearAsTold(message.cleared)
      // Rows from another version of the app may have another shape.
      if (message?.format !== FORMAT || message.version !== feed.version) return
      const offers = decode(message.offers, codecs)
      if (!areOffers(offers)) return
      // What the sender learnt before a clear that it has not heard of must not land.
      const current = message.cleared < feed.cleared ? offers.filter(({ at }) => at > feed.cleared) : offers
      store.batch(() => feed.receive(current, message.tab))
    }),
  )

  const post = (message: Partial<Message>): void =>
    channel.post({ format: FORMAT, version: feed.version, tab: feed.tab, cleared: feed.cleared, ...message })

  function flush(): void {
    const offers: unknown[] = []
    let failure: unknown
    for (const arrived of arrivals.splice(0))
      try {
        offers.push(encode(toOffer(arrived), codecs))
      } catch (error) {
        failure ??= error
      }
    if (offers.length) post({ offers })
    if (failure) throw failure
  }

  const unfollow = feed.follow({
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
