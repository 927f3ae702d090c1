import type { Table } from '../store/table.ts'
import { onePer } from '../values.ts'

/** A read or a write that has not settled. */
export interface OpenRequest {
  readonly kind: 'read' | 'write'
  /** The tables that it may change. Clearing one of them aborts it. */
  readonly tables: readonly Table[]
  /** Whether it will stay where it is for now, so that nothing should wait for it. */
  readonly isParked?: boolean
  abort(reason: string): void
}

/** The requests of one cache that are under way or waiting. */
export class OpenRequests {
  readonly counts = { read: 0, write: 0 }
  /** Told when `counts` has changed. */
  readonly listeners = new Set<() => void>()
  private readonly byTable = onePer((_: Table) => ({
    all: new Set<OpenRequest>(),
    writes: new Set<OpenRequest>(),
  }))

  add(request: OpenRequest): void {
    for (const table of request.tables) {
      const { all, writes } = this.byTable(table)
      all.add(request)
      if (request.kind === 'write') writes.add(request)
    }
    this.count(request, 1)
  }

  delete(request: OpenRequest): void {
    for (const table of request.tables) {
      const { all, writes } = this.byTable(table)
      all.delete(request)
      writes.delete(request)
    }
    this.count(request, -1)
  }

  private count({ kind }: OpenRequest, step: number): void {
    this.counts[kind] += step
    for (const listener of this.listeners) listener()
  }

  /** Oldest first. */
  of(table: Table): ReadonlySet<OpenRequest> {
    return this.byTable(table).all
  }

  /** Whether a table has writes that will settle without the app's help. */
  isWriting(table: Table): boolean {
    for (const write of this.byTable(table).writes) if (!write.isParked) return true
    return false
  }
}
