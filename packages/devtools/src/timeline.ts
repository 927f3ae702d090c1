// The log of what a cache has done. A batch reports its late answers and changes first and its requests after,
// so the former wait here for the latter. Invariant: the log is bounded, and holds no row, body or error object.
import type { Cache, CacheEvent, Id, RequestEvent, RequestReason, ResourceChange } from '@restweave/core'
import type { LateAnswer } from '@restweave/core/inspect'
import { withoutSecrets } from './secrets.ts'
import { clip, label } from './text.ts'

const MAX_LINES = 500
/** How many entities a line names for each thing that it did. */
const NAMED = 8

export interface Effect {
  readonly resource: string
  readonly verb: 'updated' | 'removed'
  readonly size: number
  readonly ids: readonly Id[]
}

interface Effects {
  readonly effects: Effect[]
  readonly late: LateAnswer[]
  /** How many refusals there were, of which `late` has the first. */
  lateCount: number
}

export interface Line extends Effects {
  readonly key: number
  readonly title: string
  readonly startedAt: number
  readonly kind: 'read' | 'write' | 'local'
  readonly reason?: RequestReason | undefined
  /** The title of the write that made its data stale. */
  readonly cause?: string | undefined
  status?: RequestEvent['type']
  took?: number
  /** How many other gets went in the same request, as they do with `batch`. */
  batched?: number
  error?: string | undefined
}

interface Batch extends Effects {
  /** Whether a line shows its effects. */
  isClaimed: boolean
  /** The first get that it answered. */
  get?: Line
}

const noEffects = (): Effects => ({ effects: [], late: [], lateCount: 0 })

const toEffects = (change: ResourceChange): Effect[] =>
  (['updated', 'removed'] as const)
    .filter((verb) => change[verb].length)
    .map((verb) => ({
      resource: change.resource,
      verb,
      size: change[verb].length,
      ids: change[verb].slice(0, NAMED),
    }))

export class Timeline {
  /** Oldest first. A request's line is under its id, and any other under a negative number. */
  readonly lines = new Map<number, Line>()
  private batch: Batch | undefined
  private others = 0

  constructor(
    private readonly cache: Cache,
    private readonly now: () => number,
  ) {}

  noteEvent(event: CacheEvent): void {
    if (event.type === 'change') this.currentBatch().effects.push(...event.changes.flatMap(toEffects))
    else if (event.type !== 'clear') this.noteRequest(event)
    else {
      // A clear is how an app signs out, so the last identity's requests go with its data.
      if (!event.resource) this.lines.clear()
      if (this.batch) this.batch.isClaimed = true
      this.addLocal(`Cleared ${label(event.resource ?? 'the cache')}`, noEffects())
    }
  }

  noteLate(answers: readonly LateAnswer[]): void {
    const batch = this.currentBatch()
    batch.lateCount += answers.length
    batch.late.push(...answers.slice(0, NAMED))
  }

  private currentBatch(): Batch {
    if (this.batch) return this.batch
    const batch = (this.batch = { ...noEffects(), isClaimed: false })
    this.cache.afterBatch(() => {
      this.batch = undefined
      if (!batch.isClaimed && batch.effects.length + batch.lateCount) this.addLocal('With no request', batch)
    })
    return batch
  }

  private noteRequest({ type, requestId, key, handler, kind, reason, causedBy, error }: RequestEvent): void {
    const cause = causedBy === undefined ? undefined : this.lines.get(causedBy)?.title
    const line =
      this.lines.get(requestId) ??
      this.add({
        ...noEffects(),
        key: requestId,
        title: label(key),
        startedAt: this.now(),
        kind,
        reason,
        cause,
      })
    if (line.status) line.took = this.now() - line.startedAt
    line.status = type
    line.error = error && clip(withoutSecrets(error.message), 300)
    if (type === 'succeeded' && handler === 'get' && this.fold(line)) return
    const { batch } = this
    if (!batch || (type === 'pending' && kind === 'read')) return
    batch.isClaimed = true
    // A write changes its rows as it shows and again as it settles.
    const known = new Set(line.effects.map((effect) => JSON.stringify(effect)))
    line.effects.push(...batch.effects.filter((effect) => !known.has(JSON.stringify(effect))))
    line.late.push(...batch.late)
    line.lateCount += batch.lateCount
  }

  /** Gets that land together shared a request, so they share a line. Says whether `line` went into another. */
  private fold(line: Line): boolean {
    const first = (this.currentBatch().get ??= line)
    if (first === line) return false
    first.batched = (first.batched ?? 0) + 1
    this.lines.delete(line.key)
    return true
  }

  private addLocal(title: string, effects: Effects): void {
    this.add({ ...effects, key: --this.others, title, startedAt: this.now(), kind: 'local' })
  }

  private add(line: Line): Line {
    const { lines } = this
    lines.set(line.key, line)
    if (lines.size > MAX_LINES) lines.delete(lines.keys().next().value as number)
    return line
  }
}
