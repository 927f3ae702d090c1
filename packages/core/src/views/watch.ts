import { relink, type Vertex } from '../store/graph.ts'
import { Observer, type Query } from '../store/query.ts'
import { sameItems } from '../values.ts'
import type { FetchOptions } from './types.ts'

export interface Subscription<State> {
  readonly listener: (state: State) => void
  readonly options: FetchOptions<never>
  /** The state that the listener last knew of. */
  last: State | undefined
}

/** The record that equal views share: their state, rebuilt on demand, and their listeners. */
export abstract class Watch<State> extends Observer {
  protected state: State | undefined
  readonly subscriptions = new Set<Subscription<State>>()
  /** How many subscriptions are not passive. */
  protected active = 0
  /** How many calls are waiting on it. */
  holds = 0
  private sources: Vertex[] = []
  private expired = true
  private queued = false

  constructor(readonly query: Query) {
    super()
  }

  /** Builds the state, adding whatever it reads to `sources`. */
  protected abstract build(sources: Vertex[]): State

  get isLive(): boolean {
    return this.subscriptions.size + this.holds > 0
  }

  get isActive(): boolean {
    return this.active > 0 && !this.paused
  }

  inputs(): Vertex[] {
    return this.expired ? [this.query, ...this.sources] : this.sources
  }

  expire(): boolean {
    this.expired = true
    if (this.subscriptions.size && !this.queued) {
      this.queued = true
      this.query.table.store.queue(this)
    }
    return false
  }

  getState(): State {
    if (this.expired) {
      const sources: Vertex[] = [this.query]
      this.state = this.build(sources)
      if (!sameItems(this.sources, sources)) {
        relink(this, this.sources, sources)
        // A copy has none of the spare room that an array gets as it grows.
        this.sources = sources.slice()
      }
      this.expired = false
    }
    return this.state!
  }

  notify(): void {
    const { subscriptions } = this
    const { store } = this.query.table
    this.queued = false
    // One that is added meanwhile knows the current state already, and so is skipped.
    for (const subscription of subscriptions) {
      const state = this.getState()
      if (subscription.last === state) continue
      subscription.last = state
      store.guard(subscription.listener, state)
    }
  }

  subscribe(listener: (state: State) => void, options: FetchOptions<never>): () => void {
    const subscription: Subscription<State> = { listener, options, last: undefined }
    const step = options.passive ? 0 : 1
    this.query.table.store.batch(() => {
      this.subscriptions.add(subscription)
      this.active += step
      if (step) this.joined?.(options)
      subscription.last = this.getState()
    })
    return () => {
      if (!this.subscriptions.delete(subscription)) return
      this.active -= step
      if (step) this.left?.(options)
      this.release()
    }
  }

  /** Keeps the view's data from being collected while `run` is at work. */
  async hold<T>(run: () => Promise<T>): Promise<T> {
    this.holds++
    try {
      return await run()
    } finally {
      this.holds--
      this.release()
    }
  }

  /** A subscription that is not passive has begun, or ended. */
  protected joined?(options: FetchOptions<never>): void
  protected left?(options: FetchOptions<never>): void

  private release(): void {
    this.query.table.store.release(this.sources)
  }
}
