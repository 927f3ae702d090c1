// Records as text and back. Whatever is read is checked, since the storage outlives the code that wrote it.

import { RestError } from '../error.ts'
import { decode, encode, type Codecs } from '../snapshot/codec.ts'
import { checkTables } from '../snapshot/tables.ts'
import { isId } from '../store/ids.ts'
import type { Doubt } from '../store/store.ts'
import { isObject, isPlain, type Fields } from '../values.ts'
import { QUERIES, ROWS, type RowUpdate, type StoredError, type Versioned } from './format.ts'

export function withoutUnset<T extends object>(record: T): T {
  const result = {} as T
  for (const field in record) if (record[field] !== undefined) result[field] = record[field]
  return result
}

export const unlessEmpty = <T>(list: T[]): T[] | undefined => (list.length ? list : undefined)

export const toText = (record: object, codecs: Codecs): string =>
  JSON.stringify(encode(withoutUnset(record), codecs))

export const toStoredError = ({ code, message, status, body, fields, outcome }: RestError): StoredError =>
  withoutUnset({
    code,
    message,
    status,
    fields,
    outcome,
    body: !isObject(body) || isPlain(body) || Array.isArray(body) ? body : undefined,
  })

export const fromStoredError = ({ code, message, status, body, fields, outcome }: StoredError): RestError =>
  new RestError(code, message, withoutUnset({ status, body, fields, outcome }))

const isText = (value: unknown): boolean => typeof value === 'string'

const isRow = ({ table, id, at, row }: Fields): boolean =>
  isText(table) && isId(id) && Number.isFinite(at) && (row === null || (isObject(row) && !Array.isArray(row)))

export const areRowUpdates = (updates: unknown): updates is RowUpdate[] =>
  Array.isArray(updates) && updates.every((one) => isPlain(one) && isRow(one) && Number.isFinite(one.rank))

/** Whether an optional field is missing, or a list of what `check` accepts. */
const isListOf = (list: unknown, check: (item: unknown) => boolean): boolean =>
  list === undefined || (Array.isArray(list) && list.every(check))

export const areDoubts = (doubts: unknown): doubts is Doubt[] | undefined =>
  isListOf(doubts, (doubt) => isPlain(doubt) && isText(doubt.table))

const isChange = (change: unknown): boolean =>
  isPlain(change) &&
  isText(change.table) &&
  isId(change.id) &&
  isPlain(change.params) &&
  isPlain(change.fields ?? {})

const isStoredWrite = (write: unknown): boolean =>
  isPlain(write) &&
  isText(write.resource) &&
  isPlain(write.call) &&
  [write.call.handler, write.call.method, write.call.effect].every(isText) &&
  isPlain(write.call.params) &&
  isListOf(write.changes, isChange) &&
  areDoubts(write.invalidates)

function isOutboxRecord(record: Fields): boolean {
  const { id, state, seq, after, table, offers = [], error = {}, unheard } = record
  if (!isText(id) || !isPlain(error) || !isListOf(record.merged, isText)) return false
  if (state !== 'done')
    return (
      /^(waiting|sending|held)$/.test(String(state)) &&
      Number.isFinite(seq) &&
      Array.isArray(after) &&
      isListOf(record.renames, isText) &&
      isStoredWrite(record)
    )
  return (
    isText(table) &&
    [record.created, record.renamed, record.ids].every((ids) => isListOf(ids, isId)) &&
    areRowUpdates(offers) &&
    areDoubts(record.stale) &&
    (!unheard || isStoredWrite(unheard))
  )
}

function isQuery(record: Fields): boolean {
  checkTables([{ name: record.table, rows: [], queries: [{ ...record, age: record.at }] }])
  return true
}

/** Throws for a record that is not what its key says. */
export function fromText<T extends Versioned>(key: string, text: string, codecs: Codecs): T {
  const json: unknown = JSON.parse(text)
  // Most records are plain JSON, and decoding would copy each of them.
  const record = text.includes('"$rw"') ? decode(json, codecs) : json
  const check = key.startsWith(ROWS) ? isRow : key.startsWith(QUERIES) ? isQuery : isOutboxRecord
  if (!isPlain(record) || !Number.isFinite(record.v) || !check(record))
    throw new Error('it lacks a field, or has one of the wrong type')
  return record as unknown as T
}
