import { RestError, type RestErrorCode, type WriteOutcome } from '../error.ts'
import { decode, encode, type Codecs } from '../snapshot/codec.ts'
import { checkTables, type SavedQuery } from '../snapshot/tables.ts'
import { isId, type Id } from '../store/ids.ts'
import type { Change } from '../store/membership.ts'
import type { Row } from '../store/model.ts'
import { isObject, isPlain, type Fields } from '../values.ts'
import type { WriteCall } from '../writes/call.ts'

// Everything here is in users' storage for good. docs/storage-format.md describes it.

export const FORMAT = 1

export const META = 'meta'
export const SEQUENCE = 'sequence'
export const ROWS = 'row/'
export const QUERIES = 'query/'
export const OUTBOX = 'outbox/'
export const CORRUPT = 'corrupt/'

export const keyIn = (kind: string, table: string, id: Id): string =>
  `${kind}${encodeURIComponent(table)}/${id}`

export interface Meta {
  format: number
  /** The app's own version. */
  version: number
  /** When the cache was last cleared. A tab that has not heard of that may store nothing. */
  cleared: number
}

interface Versioned {
  /** The app's version when the record was written. */
  v: number
}

export interface RowRecord extends Versioned {
  table: string
  id: Id
  /** When the read started, or the write was confirmed. */
  at: number
  row: Row | null
  whole: boolean
  nested: number
  etag?: string | undefined
}

export interface QueryRecord extends Versioned, Omit<SavedQuery, 'age'> {
  table: string
  at: number
}

/** One confirmed change to a row, as another tab needs to know it. */
export interface Offer extends Omit<RowRecord, 'v'> {
  /** Orders the offers of one millisecond. */
  rank: number
  replace?: boolean | undefined
  change?: Pick<Change, 'kind' | 'parent' | 'quiet'> | undefined
}

export interface StoredError {
  code: RestErrorCode
  message: string
  status?: number | undefined
  body?: unknown
  fields?: RestError['fields']
  outcome?: WriteOutcome | undefined
}

/** What an `optimistic` function did to its row. `null`: it removed it. */
export type Effect = { set: Row; unset: string[] } | null

/** A file, or a form, as text. */
export type PackedBlob = { type: string; base64: string; name?: string | undefined }
export type PackedBody =
  { blob: PackedBlob } | { form: [string, string | PackedBlob][] } | { urlencoded: string }

/** What is needed to make a write again. */
export interface Order {
  resource: string
  /** When the app made it, and in which page. */
  at: number
  page?: string | undefined
  call: WriteCall
  /** Stands in for `call.body`. */
  packed?: PackedBody | undefined
  headers?: Record<string, string> | undefined
  optimistic?: boolean | Effect | undefined
  store?: boolean | undefined
  tag?: string | undefined
}

export interface WriteRecord extends Versioned, Order {
  id: string
  seq: number
  state: 'waiting' | 'sending' | 'held'
  /** The creates whose temporary ids it holds. */
  after: string[]
  /** Whether an attempt has ended with an unknown outcome. */
  attempted?: boolean | undefined
  error?: StoredError | undefined
}

/** Takes the place of a write that has settled. */
export interface Receipt extends Versioned {
  id: string
  state: 'done'
  at: number
  table: string
  /** For a create, its temporary id and its real one. */
  created?: [Id, Id] | undefined
  /** The entities that the call resolves to, and what its answer changed. */
  ids?: Id[] | undefined
  offers?: Offer[] | undefined
  error?: StoredError | undefined
  /** A failed write that no caller has heard of. It stays until the app discards it. */
  unheard?: Order | undefined
}

export type OutboxRecord = WriteRecord | Receipt

export function withoutUnset<T extends object>(record: T): T {
  const result = {} as T
  for (const field in record) if (record[field] !== undefined) result[field] = record[field]
  return result
}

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

export const areOffers = (offers: unknown): offers is Offer[] =>
  Array.isArray(offers) && offers.every((one) => isPlain(one) && isRow(one) && Number.isFinite(one.rank))

const isOrder = (order: unknown): boolean =>
  isPlain(order) &&
  isText(order.resource) &&
  isPlain(order.call) &&
  [order.call.handler, order.call.method, order.call.effect].every(isText) &&
  isPlain(order.call.params)

function isOutboxRecord(record: Fields): boolean {
  const { id, state, seq, after, table, created, ids = [], offers = [], error = {}, unheard } = record
  if (!isText(id) || !isPlain(error)) return false
  if (state !== 'done')
    return (
      /^(waiting|sending|held)$/.test(String(state)) &&
      Number.isFinite(seq) &&
      Array.isArray(after) &&
      isOrder(record)
    )
  const areIds = (list: unknown): boolean => Array.isArray(list) && list.every(isId)
  return (
    isText(table) &&
    areIds(created ?? []) &&
    areIds(ids) &&
    areOffers(offers) &&
    (!unheard || isOrder(unheard))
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
