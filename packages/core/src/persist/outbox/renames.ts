// An edit can change an entity's key while other writes to it wait. Their records are not rewritten: a receipt says
// what was renamed, and whichever page makes one of those writes again lets it follow.
// Invariant: a stored write follows each rename that its own page had not heard of when it stored it, oldest first.

import { keyOf } from '../../keys.ts'
import type { Entry } from '../../store/entry.ts'
import { randomText, type Id } from '../../store/ids.ts'
import { settle } from '../../store/settle.ts'
import { redirectWrite, redirectWrites } from '../../writes/rename.ts'
import type { Write } from '../../writes/write.ts'
import type { Receipt, RowUpdate, StoredWrite, WriteRecord } from '../format.ts'
import { newReceipt } from './land.ts'
import type { Queue } from './queue.ts'
import { byAge } from './receipts.ts'

export interface Rename {
  readonly table: string
  readonly renamed: [from: Id, to: Id]
}

const isRename = (receipt: Receipt): receipt is Receipt & Rename => !!receipt.renamed

export class Renames {
  private isFollowing = false
  /** The rename that writes are following in this batch, until a receipt takes it. */
  private unclaimed: Rename | undefined

  constructor(private readonly queue: Queue) {}

  /** The receipts of renames, oldest first. */
  get known(): (Receipt & Rename)[] {
    return [...this.queue.receipts.known.values()].filter(isRename).sort(byAge)
  }

  /** The known renames from a key that a write names. It was made after them, so it means a new entity of that key. */
  passedBy({ call, changes }: StoredWrite): string[] {
    const { known } = this
    const text = known.length ? keyOf([call, changes], true) : ''
    return known.filter(({ renamed }) => text.includes(keyOf(renamed[0], true))).map(({ id }) => id)
  }

  /** A write has followed a rename. If the outbox did not send the edit, the rename gets a receipt of its own. */
  note(from: Entry, to: Entry): void {
    if (this.isFollowing || this.unclaimed?.renamed[0] === from.id) return
    this.announce()
    this.unclaimed = { table: from.table.name, renamed: [from.id, to.id] }
    from.table.store.afterBatch(() => this.announce())
  }

  /** The rename that a settling write has made, if any. `updates` are the rows of its answer. */
  take(updates: readonly RowUpdate[]): Rename['renamed'] | undefined {
    const { unclaimed } = this
    this.unclaimed = undefined
    for (const { id, renamedTo } of updates) if (renamedTo !== undefined) return [id, renamedTo]
    return unclaimed?.renamed
  }

  /** Has the writes that wait here follow a rename from another tab. Call inside a batch. */
  follow(receipt: Receipt): void {
    const { runtime } = this.queue.database
    if (isRename(receipt)) this.redirect(receipt, (from, to) => redirectWrites(runtime, from, to))
  }

  /** Has a write from the storage follow the renames that it has missed. Call inside a batch. */
  catchUp(write: Write, { renames = [] }: WriteRecord): void {
    for (const receipt of this.known)
      if (!renames.includes(receipt.id)) this.redirect(receipt, (from, to) => redirectWrite(write, from, to))
  }

  private redirect(
    { table: name, renamed: [from, to] }: Rename,
    run: (from: Entry, to: Entry) => void,
  ): void {
    const { names, store } = this.queue.database.runtime
    const table = names.get(name)?.table ?? store.table(name)
    this.isFollowing = true
    try {
      run(table.exact(from), table.exact(to))
    } finally {
      this.isFollowing = false
    }
    settle(store)
  }

  private announce(): void {
    const { unclaimed } = this
    this.unclaimed = undefined
    if (unclaimed)
      this.queue.settler.announce({ ...newReceipt(this.queue.database, randomText()), ...unclaimed })
  }
}
