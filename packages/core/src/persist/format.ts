// Everything here is in users' storage for good. docs/storage-format.md describes it.

import type { RestError, RestErrorCode, WriteOutcome } from '../error.ts'
import type { NativeFile } from '../form.ts'
import type { SavedQuery } from '../snapshot/tables.ts'
import type { Id } from '../store/ids.ts'
import type { Change } from '../store/membership.ts'
import type { Row } from '../store/model.ts'
import type { WriteCall } from '../writes/call.ts'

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

export interface Versioned {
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
export interface RowUpdate extends Omit<RowRecord, 'v'> {
  /** Orders the updates of one millisecond. */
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
  { blob: PackedBlob } | { form: [string, string | PackedBlob | NativeFile][] } | { urlencoded: string }

/** What is needed to make a write again. */
export interface StoredWrite {
  resource: string
  /** When the app made it, and in which page. */
  at: number
  page?: string | undefined
  /** Whether only that page has the call's credentials, and so sends it for as long as it is open. */
  pinned?: boolean | undefined
  call: WriteCall
  /** Stands in for `call.body`. */
  packed?: PackedBody | undefined
  headers?: Record<string, string> | undefined
  optimistic?: boolean | Effect | undefined
  store?: boolean | undefined
  tag?: string | undefined
}

export interface WriteRecord extends Versioned, StoredWrite {
  id: string
  seq: number
  state: 'waiting' | 'sending' | 'held'
  /** The page that is sending it. */
  sender?: string | undefined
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
  offers?: RowUpdate[] | undefined
  error?: StoredError | undefined
  /** A failed write that no caller has heard of. It stays until the app discards it. */
  unheard?: StoredWrite | undefined
}

export type OutboxRecord = WriteRecord | Receipt
