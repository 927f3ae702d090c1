import type { Id } from '../store/ids.ts'
import { isObject, isPlain } from '../values.ts'
import type { QueryRecord, RowRecord, WriteRecord } from './format.ts'

/** One thing that an older version of the app stored, as `migrate` sees it. */
export type StoredData =
  /** A confirmed entity, with its relations as ids. */
  | { kind: 'row'; resource: string; id: Id; row: Record<string, unknown> }
  /** An endpoint's answer. */
  | { kind: 'value'; resource: string; key: string; value: unknown }
  /** A write in the outbox. */
  | {
      kind: 'write'
      resource: string
      handler: string
      id: Id | undefined
      params: Record<string, unknown>
      body: unknown
    }

export type Migrate = (data: StoredData, from: number) => StoredData | null

function run<Data extends StoredData>(migrate: Migrate, data: Data, from: number): Data | null {
  const next = migrate(data, from)
  if (next === null || (next?.kind === data.kind && (next.kind !== 'row' || isObject(next.row))))
    return next as Data | null
  throw new Error(`migrate must return the ${data.kind} that it was given, changed or not, or null`)
}

// Each returns `null` for what is to be dropped. The server has the rows, but only the outbox has the writes.

export function migrateRow(record: RowRecord, v: number, migrate: Migrate | undefined): RowRecord | null {
  const { table, id, row } = record
  const next = migrate && row && run(migrate, { kind: 'row', resource: table, id, row }, record.v)
  return next ? { ...record, v, table: next.resource, id: next.id, row: next.row } : null
}

export function migrateQuery(
  record: QueryRecord,
  v: number,
  migrate: Migrate | undefined,
): QueryRecord | null {
  if (!migrate) return null
  const { table, key, value, list, item } = record
  if (list || item) return { ...record, v }
  const next = run(migrate, { kind: 'value', resource: table, key, value }, record.v)
  return next && { ...record, v, table: next.resource, key: next.key, value: next.value }
}

export function migrateWrite(
  record: WriteRecord,
  v: number,
  migrate: Migrate | undefined,
): WriteRecord | null {
  if (!migrate) return { ...record, v }
  const { resource, call, optimistic, changes } = record
  const data = { resource, handler: call.handler, id: call.id, params: call.params, body: call.body }
  const next = run(migrate, { kind: 'write', ...data }, record.v)
  if (!next) return null
  const { handler, id, params, body } = next
  return {
    ...record,
    v,
    resource: next.resource,
    call: { ...call, handler, id, params, body },
    // What was to show has the old shape, and cannot be worked out again. A change still takes its turn.
    optimistic: isPlain(optimistic) ? false : optimistic,
    changes: changes?.map(({ fields, effect, ...place }) => ({
      ...place,
      fields: fields || effect ? {} : null,
    })),
  }
}
