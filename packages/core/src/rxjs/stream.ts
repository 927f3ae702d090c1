import { defer, Subscription, type ObservableInput } from 'rxjs'
import type { Cache } from '../config/cache.ts'
import { invalid } from '../error.ts'
import { runtimeOf } from '../requests/runtime.ts'
import type { Resource } from '../resource/types.ts'
import type { Id } from '../store/ids.ts'

/** What a feed says. Map the server's own messages to these. */
export type StreamMessage =
  /** Entities in the server's shape. Set `partial` if they may lack fields. */
  | { readonly type: 'upsert'; readonly data: object | readonly object[]; readonly partial?: boolean }
  | { readonly type: 'delete'; readonly id: Id | readonly Id[] }
  /** One entity, or any of them, has changed in a way that the feed does not spell out. */
  | { readonly type: 'invalidate'; readonly id?: Id }
  /** The connection is up, which is the moment to refetch after a gap. */
  | { readonly type: 'open' }

/** Options of {@link connectStream}. */
export interface StreamOptions {
  /** Messages within this many milliseconds of the first are applied as one batch (16). */
  batchTime?: number | undefined
  /**
   * Milliseconds to wait before subscribing again when the source fails or completes, or `false` to stop.
   * `attempt` counts from 1. By default the wait doubles from 1 s up to 30 s, less up to half at random.
   */
  reconnect?: false | ((attempt: number) => number | false) | undefined
  /** Told of a failed connection, and of a message that was refused (the cache's `onError`). */
  onError?: ((error: unknown) => void) | undefined
}

type Target = Pick<Resource<object>, 'forceUpdate' | 'forceRemove' | 'invalidate'> & {
  readonly config: { readonly name: string; readonly cache: Cache }
}

type Upsert = Extract<StreamMessage, { type: 'upsert' }>

const LONGEST_WAIT = 30_000

const backOff = (attempt: number): number =>
  Math.min(500 * 2 ** attempt, LONGEST_WAIT) * (1 - Math.random() / 2)

/** Applies messages in order. One that is refused stops no other. */
function apply(resource: Target, messages: readonly StreamMessage[], report: (error: unknown) => void): void {
  // Neighbouring upserts go in together, so that each list is arranged once for all of them.
  const upsert = (run: readonly Upsert[]): void => {
    try {
      const entities = run.flatMap(({ data }) => data)
      resource.forceUpdate(entities, { transformData: true, refetch: true, partial: !!run[0]!.partial })
    } catch (error) {
      if (run.length === 1) report(error)
      else for (const message of run) upsert([message])
    }
  }
  let run: Upsert[] = []
  for (const [index, message] of messages.entries()) {
    if (message?.type === 'upsert') {
      run.push(message)
      const next = messages[index + 1]
      if (next?.type === 'upsert' && !next.partial === !message.partial) continue
      upsert(run)
      run = []
      continue
    }
    try {
      if (message?.type === 'delete') resource.forceRemove(message.id, { refetch: true })
      else if (message?.type === 'invalidate') resource.invalidate(message.id)
      else
        throw invalid(
          `${resource.config.name}: a stream message's type must be upsert, delete, invalidate or open, not ${message?.type}`,
        )
    } catch (error) {
      report(error)
    }
  }
}

/**
 * Applies a WebSocket or SSE feed to a resource, in batches, until the result is unsubscribed.
 * When the source fails or completes it is subscribed to again, and what is observed refetches.
 *
 * @example connectStream(posts, webSocket<StreamMessage>('wss://api.example.test/posts'))
 */
export function connectStream(
  resource: Target,
  source: ObservableInput<StreamMessage>,
  { batchTime = 16, reconnect = backOff, onError }: StreamOptions = {},
): Subscription {
  if (!resource?.forceUpdate) throw invalid('connectStream needs a resource from createResource')
  const { store, clock } = runtimeOf(resource.config.cache)
  const report = (error: unknown): void => store.guard(() => (onError ?? store.host.onError)(error))
  const stream = new Subscription()
  const buffer: StreamMessage[] = []
  let stopBuffering: (() => void) | undefined
  let stopWaiting: (() => void) | undefined
  let attempt = 0
  let hasGap = false
  let saysOpen = false

  function flush(): void {
    stopBuffering?.()
    stopBuffering = undefined
    if (buffer.length) store.batch(() => apply(resource, buffer.splice(0), report))
  }

  function receive(message: StreamMessage): void {
    const isOpen = message?.type === 'open'
    // A second `open` is a source that has reconnected by itself, as an EventSource does.
    const missed = hasGap || (isOpen && saysOpen)
    hasGap = false
    saysOpen ||= isOpen
    if (missed) {
      flush()
      resource.invalidate()
    }
    if (isOpen) return
    attempt = 0
    buffer.push(message)
    stopBuffering ??= clock.setTimer(flush, batchTime)
  }

  function connect(): void {
    const started = clock.now()
    const dropped = (): void => {
      flush()
      hasGap = true
      // A server that accepts and then hangs up must not reset the backoff.
      if (clock.now() - started > LONGEST_WAIT) attempt = 0
      const wait = reconnect && !stream.closed && reconnect(++attempt)
      if (wait === false) stream.unsubscribe()
      else stopWaiting = clock.setTimer(connect, wait)
    }
    const connection = defer(() => source).subscribe({
      next: receive,
      error(error) {
        report(error)
        dropped()
      },
      complete: dropped,
    })
    stream.add(connection)
    // With no `open` to wait for, a quiet feed would never close the gap.
    if (hasGap && !saysOpen && !connection.closed) resource.invalidate()
  }

  // A push from before a sign-out must not land after it.
  const { name, cache } = resource.config
  stream.add(
    cache.subscribe((event) => {
      if (event.type === 'clear' && (event.resource ?? name) === name) buffer.length = 0
    }),
  )
  stream.add(() => {
    stopWaiting?.()
    flush()
  })
  connect()
  return stream
}
