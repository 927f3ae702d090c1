// Everything here is in users' storage for good. docs/storage-format.md describes it.

import type { RestError, RestErrorCode, WriteOutcome } from '../error.ts'
import type { NativeFile } from '../form.ts'
import type { SavedQuery } from '../snapshot/tables.ts'
import type { Id } from '../store/ids.ts'
import type { Change } from '../store/membership.ts'
import type { Row } from '../store/model.ts'
import type { Doubt } from '../store/store.ts'
import type { Fields } from '../values.ts'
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

/** The resource that a table is, or is one parent's share of. */
export const resourceOf = (table: string): string => table.split('.at(')[0]!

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
  /** For a row that a put has left partial, when that was. What it lacks may have been removed then. */
  replacedAt?: number | undefined
  nested: number
  etag?: string | undefined
}

export interface QueryRecord extends Versioned, Omit<SavedQuery, 'age'> {
  table: string
  at: number
}

/** One confirmed change to a row, as another tab needs to know it. */
export interface RowUpdate extends Omit<RowRecord, 'v' | 'replacedAt'> {
  /** Orders the updates of one millisecond. */
  rank: number
  replace?: boolean | undefined
  change?: Pick<Change, 'kind' | 'parent' | 'quiet'> | undefined
  /** For a removal, the key that an edit gave the entity. */
  renamedTo?: Id | undefined
  /** Set if the row is from some moment after `at`, as the other rows in a write's answer are. */
  unsure?: boolean | undefined
  /** What was sent and accepted, but that the server has not shown. It is never stored. */
  guess?: Row | undefined
}

export interface StoredError {
  code: RestErrorCode
  message: string
  status?: number | undefined
  body?: unknown
  fields?: RestError['fields']
  outcome?: WriteOutcome | undefined
}

/** What a function did to its row. `null`: it removed it. */
export type Effect = { set: Row; unset: string[] } | null

/** One of a write's `changes`. It has `fields`, which are `null` for a removal, or a function's `effect`. */
export interface StoredChange {
  table: string
  /** The URL params of the entity's resource. */
  params: Fields
  id: Id
  fields?: Row | null
  effect?: Effect
}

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
  /** Whether only that page has its credentials, or a write that must go first, and so sends it while it is open. */
  pinned?: boolean | undefined
  call: WriteCall
  /** Stands in for `call.body`. */
  packed?: PackedBody | undefined
  headers?: Record<string, string> | undefined
  optimistic?: boolean | Effect | undefined
  changes?: StoredChange[] | undefined
  /** What the call's own `invalidates` named. */
  invalidates?: Pick<Doubt, 'table' | 'key'>[] | undefined
  /** When its `debounce` ends. */
  due?: number | undefined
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
  /** The receipts of renames that it does not follow, having been made after them. */
  renames?: string[] | undefined
  /** The later writes that go in its request. Fixed before the first attempt. */
  merged?: string[] | undefined
  /** Whether an attempt has ended with an unknown outcome. */
  attempted?: boolean | undefined
  error?: StoredError | undefined
}

/** Takes the place of a write that has settled. One that only tells of a rename has no write. */
export interface Receipt extends Versioned {
  id: string
  state: 'done'
  at: number
  table: string
  /** The page that had the server's answer. A create needs none, as only its key lets it be repeated. */
  sender?: string | undefined
  /** The write's place in the order, and the writes that have settled with it. */
  seq?: number | undefined
  merged?: string[] | undefined
  /** For an edit that changed its entity's key, the old one and the new. */
  renamed?: [Id, Id] | undefined
  /** What the write made stale. */
  stale?: Doubt[] | undefined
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
