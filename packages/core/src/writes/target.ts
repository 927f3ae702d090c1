import type { RestError } from '../error.ts'
import { rereader } from '../reads/get.ts'
import type { Scope } from '../requests/scope.ts'
import type { Entry, PendingWrite } from '../store/entry.ts'
import { isTempId, type Id } from '../store/ids.ts'
import type { Change } from '../store/membership.ts'
import { mergeRow } from '../store/merge.ts'
import { track } from '../store/meta.ts'
import type { MaybeRow, Row } from '../store/model.ts'
import { denormalize } from '../store/resolve.ts'
import { addWrite, removeWrite } from '../store/settle.ts'
import type { Table } from '../store/table.ts'
import { clone, setField, type Fields } from '../values.ts'
import { asRow } from './call.ts'
import type { Write } from './write.ts'

/** One thing that a write is expected to do to an entity. */
export type Step =
  | { readonly kind: 'merge' | 'replace'; readonly fields: Row }
  | { readonly kind: 'remove' }
  | {
      readonly kind: 'compute'
      readonly replaces?: boolean
      run(entity: Fields): Fields | null
      /** Makes the entity to give to `run`, where there is none yet. */
      readonly first?: Step | undefined
    }

/** What has landed for an entity since its write was sent. */
interface Meanwhile {
  /** The rank at which it was sent. */
  readonly since: number
  readonly wasDeleted: boolean
  readonly rows: Row[]
  /** Whether any of them came from a push or another write, and so is news, not just an old value. */
  hasNews: boolean
}

/** One entity that a write touches: the write's place in that entity's queue, and what shows there meanwhile. */
export class Target implements PendingWrite {
  readonly table: Table
  step: Step | undefined
  meanwhile: Meanwhile | undefined

  constructor(
    readonly write: Write,
    readonly scope: Scope,
    public id: Id,
    readonly kind: Change['kind'],
    readonly parent: string | undefined,
  ) {
    this.table = scope.table
  }

  /** Looked up each time, since a temporary entry gives way to the real one. */
  get entry(): Entry {
    return this.table.entry(this.id)
  }

  get isUnderWay(): boolean {
    return !this.write.isParked
  }

  /** The row as it will be once the server agrees, where that can be told. */
  expected(row: MaybeRow): MaybeRow {
    return this.step ? this.take(this.step, row) : row
  }

  apply(row: MaybeRow): MaybeRow {
    return this.write.isShown ? this.expected(row) : row
  }

  overwrites(): string[] | 'all' | undefined {
    const { step } = this
    if (!step || !this.write.isShown) return []
    if (step.kind === 'replace') return 'all'
    if (step.kind === 'merge')
      return Object.keys(step.fields).filter((field) => step.fields[field] !== undefined)
  }

  /** Takes its place at the end of the entity's queue. Call `settle` afterwards. */
  join(): void {
    addWrite(this.entry, this)
    track(this.entry, 'write', 1)
  }

  moveTo({ id }: Entry): void {
    removeWrite(this.entry, this)
    track(this.entry, 'write', -1)
    this.id = id
    this.join()
  }

  /** The write has settled, and left the queue: the next one's turn has come. */
  conclude(error: RestError | undefined): void {
    const { entry, scope, write, table } = this
    track(entry, 'write', -1, error)
    // Credentials meant for one client go to no other.
    entry.setReread(
      rereader(scope, entry, scope.config.client === write.scope.config.client ? write.options : {}),
    )
    // Not before the batch ends: a failed create may yet take the next write down with it.
    if (entry.extra?.writes) table.store.afterBatch(() => firstWrite(entry)?.advance())
  }

  /** Starts to note what lands from elsewhere. */
  markSent(): void {
    this.meanwhile = {
      since: this.table.store.rank,
      wasDeleted: this.entry.base === null,
      rows: [],
      hasNews: false,
    }
  }

  witness(row: Row, source: 'read' | 'change'): void {
    if (!this.meanwhile) return
    this.meanwhile.rows.push(row)
    this.meanwhile.hasNews ||= source === 'change'
  }

  /** The fields that the write sets in `row`, or `null` if it removes the entity. */
  intended(row: MaybeRow): Row | null {
    const { step } = this
    const next = this.expected(row)
    if (step?.kind === 'remove' || (next === null && row !== null)) return null
    const fields = step && 'fields' in step ? { ...step.fields } : {}
    for (const field in next) if (next[field] !== row?.[field]) setField(fields, field, next[field])
    return fields
  }

  private take(step: Step, row: MaybeRow): MaybeRow {
    if (step.kind === 'remove') return null
    if (step.kind !== 'compute') return this.lay(step.fields, row, step.kind === 'replace')
    if (!row) {
      row = step.first ? this.take(step.first, row) : row
      if (this.kind !== 'create') return row
    }
    const { table } = this
    const guess = table.store.guard(() => step.run(clone(denormalize(table, row ?? {}))))
    if (!guess) return guess === null ? null : row
    const fields = asRow(table, guess, row)
    return this.lay(fields, row, !!step.replaces || (table.model.idField ?? 'id') in guess)
  }

  private lay(fields: Row, row: MaybeRow, replace: boolean): MaybeRow {
    if (!row && !replace) return row
    const { idField } = this.table.model
    const field = idField ?? 'id'
    if (replace || field in fields) {
      // The id stays as the cache has it, however the body spells it.
      const { id } = this.entry
      if (idField || isTempId(id)) fields = { ...fields, [field]: id }
    }
    return row ? mergeRow(row, fields, replace) : fields
  }
}

/** The write whose turn it is on an entity. */
export const firstWrite = (entry: Entry): Write | undefined =>
  entry.extra?.writes?.find((pending) => pending instanceof Target)?.write
