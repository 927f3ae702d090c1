import type { Entry } from './entry.ts'
import type { Change } from './membership.ts'
import type { Table } from './table.ts'

/** The writes and pushes that a list's answer may or may not reflect. */
export interface Missed {
  /** Those that were confirmed after it was asked for, each with its change, and those that are under way. */
  readonly missed: [Entry, Change | undefined][]
  /** Those that wait for a delay or a connection. Doubting a list for one would have it read without end. */
  readonly parked: [Entry, undefined][]
  /** Whether any of the missed ones changes a total. */
  readonly isCounted: boolean
}

const changesTotal = ({ kind }: Pick<Change, 'kind'>): boolean => kind === 'create' || kind === 'remove'

/** For an answer with these `members`, whose request started at `rank`. */
export function missedBy(table: Table, members: readonly Entry[], rank: number): Missed {
  const missed: Missed['missed'] = []
  const parked: Missed['parked'] = []
  let isCounted = false
  for (const [entry, change] of table.store.changes)
    if (entry.table === table && change.rank > rank) {
      const kind = (change.kindAt ?? change.rank) > rank ? change.kind : 'edit'
      isCounted ||= changesTotal({ kind })
      // The answer may be from before or after the change, so nothing is known of the row before it.
      missed.push([entry, { ...change, kind: kind === 'create' ? 'upsert' : kind, before: undefined }])
    }
  for (const entry of members) if (entry.heldBase === null) missed.push([entry, { kind: 'remove', rank }])
  for (const entry of table.pending) {
    const underWay = entry.extra!.writes!.filter((write) => write.isUnderWay)
    const group = underWay.length ? missed : parked
    isCounted ||= underWay.some(changesTotal)
    group.push([entry, undefined])
  }
  return { missed, parked, isCounted }
}
