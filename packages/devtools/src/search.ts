import type { Id } from '@restweave/core'
import type { Inspector } from '@restweave/core/inspect'
import { isSecret, withoutSecrets } from './secrets.ts'

/** The longest that a search holds the page up at a time, in milliseconds. */
const SLICE = 8
/** A related entity may stand in a row in place of its id, so the depth is what ends a cycle. */
const DEPTH = 3

function holds(value: unknown, text: string, depth: number): boolean {
  if (typeof value !== 'object' || !value || value instanceof Date) {
    const own = value instanceof Date ? value.toJSON() : String(value)
    return !!own?.toLowerCase().includes(text) && withoutSecrets(own).toLowerCase().includes(text)
  }
  if (depth < DEPTH)
    for (const field in value)
      if (holds((value as Record<string, unknown>)[field], text, depth + 1) && !isSecret(field)) return true
  return false
}

/** The ids of one resource's entities that hold some text. A large resource is gone through in slices. */
export class Search {
  /** What the last whole pass found. */
  ids: readonly Id[] | undefined
  private isOutdated = true
  private size = 0
  private timer: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly inspector: Inspector,
    readonly resource: string,
    readonly text: string,
    private readonly onFound: () => void,
  ) {}

  expire(): void {
    this.isOutdated = true
  }

  /** Starts a pass if one is due. One that fits in a slice has ended by the time that this returns. */
  refresh(size: number): void {
    // No event tells of entities that are collected, but the resource's size does.
    if ((!this.isOutdated && size === this.size) || this.timer) return
    this.isOutdated = false
    this.size = size
    this.advance(this.inspector.rowsOf(this.resource), [])
  }

  stop(): void {
    clearTimeout(this.timer)
  }

  private advance(rows: Iterator<readonly [Id, object]>, found: Id[]): void {
    const text = this.text.trim().toLowerCase()
    const deadline = performance.now() + SLICE
    for (let seen = 1, next; !(next = rows.next()).done; seen++) {
      const [id, row] = next.value
      if (!text || holds(id, text, 0) || holds(row, text, 0)) found.push(id)
      if (seen % 256 || performance.now() < deadline) continue
      this.timer = setTimeout(() => this.advance(rows, found))
      return
    }
    this.ids = found
    if (this.timer) this.onFound()
    this.timer = undefined
  }
}
