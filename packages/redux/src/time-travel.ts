import { showRows, type Cache } from '@restweave/core'
import type { AnyResource } from './sources.ts'
import { own, type Table } from './state.ts'

function isEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false
  if (a instanceof Date && b instanceof Date) return +a === +b
  const prototype: unknown = Object.getPrototypeOf(a)
  if (prototype !== Object.getPrototypeOf(b)) return false
  return (Array.isArray(a) || prototype === Object.prototype) && !differingIds(a as Table, b as Table).length
}

/** Compares content too: taking the past's rows away can leave equal ones that are new objects. */
export const differingIds = (a: Table, b: Table): string[] =>
  Object.keys({ ...a, ...b }).filter((id) => !isEqual(own(a, id), own(b, id)))

/** Lays the tables of the earlier state that a debugger shows over the cache's own. */
export class TimeTravel {
  private past: readonly [name: string, rows: Table][] = []
  private readonly undos: (() => void)[] = []
  private echoes = 0

  constructor(
    private readonly cache: Cache,
    private readonly resources: Map<string, AnyResource>,
  ) {}

  get isAway(): boolean {
    return this.past.length > 0
  }

  /** Whether listeners are still being told of a change that was made here. */
  get isEchoing(): boolean {
    return this.echoes > 0
  }

  /** Returns whether `past` differs from what was being shown. */
  show(past: TimeTravel['past']): boolean {
    const last = this.past
    const isShown = ([name, rows]: [string, Table], at: number): boolean =>
      last[at]![0] === name && last[at]![1] === rows
    if (past.length === last.length && past.every(isShown)) return false
    this.past = past
    this.redraw(() => {})
    return true
  }

  /** Runs `read` on the cache's own rows. */
  inPresent<T>(read: () => T): T {
    return this.isAway ? this.redraw(read) : read()
  }

  private redraw<T>(between: () => T): T {
    const { cache } = this
    this.echoes++
    return cache.batch(() => {
      // The first call comes before this batch's resource listeners, and the second after them.
      cache.afterBatch(() => cache.afterBatch(() => this.echoes--))
      for (const undo of this.undos.splice(0)) undo()
      const result = between()
      for (const [name, rows] of this.past) this.undos.push(showRows(this.resources.get(name)!, rows))
      return result
    })
  }
}
