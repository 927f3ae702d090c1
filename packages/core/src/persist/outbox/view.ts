import type { Cache } from '../../config/cache.ts'
import type { RestError } from '../../error.ts'
import { runtimeOf, type Runtime } from '../../requests/runtime.ts'
import type { Id } from '../../store/ids.ts'
import { onePer, reuse, sameFields, type Fields } from '../../values.ts'
import { viewOf, type View } from '../../views/view.ts'

/** One write in the outbox. */
export interface OutboxWrite {
  /** For `retry` and `discard`. The same in every tab, and after a reload. */
  readonly key: string
  readonly resource: string
  /** A built-in handler, or an extra route's name. */
  readonly handler: string
  /** The entity's id. For a create, its temporary id. */
  readonly id: Id | undefined
  readonly body: unknown
  /** The call's `tag`, if that was a string. */
  readonly tag: string | undefined
  readonly createdAt: number
  /** `held`: the server may have it already, so it waits for `retry` or `discard`. */
  readonly status: 'waiting' | 'sending' | 'held' | 'failed'
  /** How the last attempt failed. */
  readonly error: RestError | undefined
  /** Whether it would outlive the page. */
  readonly isStored: boolean
}

/** What the outbox holds. */
export interface OutboxState {
  /** The writes that have not settled, oldest first. */
  readonly writes: readonly OutboxWrite[]
  /** Writes that were rolled back after their caller had gone. Each stays until it is discarded. */
  readonly failed: readonly OutboxWrite[]
}

/** A view of the writes of `offline` resources, from all tabs. */
export interface Outbox extends View<OutboxState> {
  /** Lets a held write be sent again. With no key, it only ends the pause after a failed attempt. */
  retry(key?: string): Promise<void>
  /**
   * Rolls a write back, with those that need its temporary id, or forgets a failed one.
   * Resolves to `false` if the write is being sent or has settled.
   */
  discard(key: string): Promise<boolean>
}

export interface OutboxSource extends Pick<Outbox, 'retry' | 'discard'> {
  list(): OutboxWrite[]
}

const EMPTY: OutboxState = { writes: [], failed: [] }

/** The view exists before `persist` is called, so that an app can render it at once. */
export class OutboxWatch {
  readonly view: Outbox
  private source: OutboxSource | undefined
  private state = EMPTY
  private isExpired = false
  private readonly listeners = new Set<() => void>()

  constructor(private readonly runtime: Runtime) {
    this.view = Object.assign(
      viewOf(() => this.getState(), this.listeners, getOutbox),
      {
        retry: async (key?: string) => this.source?.retry(key),
        discard: async (key: string) => this.source?.discard(key) ?? false,
      },
    ) as Outbox
  }

  connect(source: OutboxSource | undefined): void {
    this.source = source
  }

  expire(): void {
    const { store } = this.runtime
    if (this.isExpired) return
    this.isExpired = true
    if (this.listeners.size) store.afterBatch(() => store.tell(this.listeners, (listener) => listener()))
  }

  private getState(): OutboxState {
    const { state } = this
    if (!this.isExpired) return state
    this.isExpired = false
    const known = new Map([...state.writes, ...state.failed].map((write) => [write.key, write]))
    const all = (this.source?.list() ?? []).map((write) => {
      const old = known.get(write.key)
      return old && sameFields(old as unknown as Fields, write as unknown as Fields) ? old : write
    })
    const writes = reuse(
      state.writes,
      all.filter(({ status }) => status !== 'failed'),
    )
    const failed = reuse(
      state.failed,
      all.filter(({ status }) => status === 'failed'),
    )
    return (this.state = writes === state.writes && failed === state.failed ? state : { writes, failed })
  }
}

export const watchOf = /* @__PURE__ */ onePer((runtime: Runtime) => new OutboxWatch(runtime))

/**
 * The view of a cache's outbox. It is empty until `persist` has been called.
 *
 * @example
 * getOutbox(cache).subscribe(({ writes }) => show(`${writes.length} changes waiting`))
 */
export const getOutbox = (cache: Cache): Outbox => watchOf(runtimeOf(cache)).view
