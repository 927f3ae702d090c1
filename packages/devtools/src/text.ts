import type { Id } from '@restweave/core'
import { HIDDEN, isSecret, withoutSecrets } from './secrets.ts'

const MAX_DEPTH = 8

/** A copy that JSON can hold, with no credential, and with up to `most` members of each object or array. */
export function toPlain(value: unknown, most = Infinity, parents: readonly unknown[] = []): unknown {
  if (typeof value === 'string') return withoutSecrets(value)
  if (typeof value === 'bigint' || value instanceof URL) return withoutSecrets(String(value))
  if (typeof value !== 'object' || !value || value instanceof Date) return value
  if (value instanceof Blob) return `(a file of ${count(value.size, 'byte')})`
  if (parents.length > MAX_DEPTH || parents.includes(value)) return '…'
  const inner = (member: unknown): unknown => toPlain(member, most, [...parents, value])
  if (Array.isArray(value) || value instanceof Set) {
    const items = [...(value as Iterable<unknown>)]
    return items
      .slice(0, most)
      .map(inner)
      .concat(items.length > most ? `… ${items.length - most} more` : [])
  }
  const isKeyed = value instanceof Map || value instanceof FormData || value instanceof URLSearchParams
  const fields = isKeyed ? [...(value as Iterable<[string, unknown]>)] : Object.entries(value)
  return Object.fromEntries(
    fields.slice(0, most).map(([name, field]) => [name, isSecret(name) ? HIDDEN : inner(field)]),
  )
}

export const clip = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length)}…` : text

/** Any value on one line. */
export const toText = (value: unknown, length = 200): string =>
  clip(JSON.stringify(toPlain(value, 50)) ?? 'undefined', length)

export const fieldText = (field: string, value: unknown, length?: number): string =>
  isSecret(field) ? HIDDEN : toText(value, length)

/** The first fields of a row, enough to know it by. */
export const summary = (row: object): string =>
  Object.entries(row)
    .filter(([field]) => field !== 'id')
    .slice(0, 5)
    .map(([field, value]) => `${field}: ${fieldText(field, value, 40)}`)
    .join(', ')

/** A name, an id or a request key. */
export const label = (text: Id): string =>
  clip(withoutSecrets(String(text)).replace(/restweave-temp-(\w{4})\w+/g, 'temp-$1'), 160)

export const count = (size: number, one: string, many = `${one}s`): string =>
  `${size.toLocaleString('en')} ${size === 1 ? one : many}`

export function duration(ms: number): string {
  if (ms < 1000) return `${Math.round(ms)} ms`
  if (ms < 60_000) return `${(ms / 1000).toFixed(ms < 10_000 ? 1 : 0)} s`
  return ms < 3_600_000 ? `${Math.floor(ms / 60_000)} min` : `${Math.floor(ms / 3_600_000)} h`
}

export const age = (ms: number): string =>
  ms < 1000 ? 'just now' : `${duration(ms).replace(/\.\d/, '')} ago`
