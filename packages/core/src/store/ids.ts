import { DEV } from '../dev.ts'
import { invalid } from '../error.ts'
import { isObject } from '../values.ts'

/** An entity's id. `7` and `'7'` name one entity; `'007'` names another. */
export type Id = string | number

/** One spelling for each id. Integers stay numbers, which hash faster and need no string of their own. */
export function toKey(id: Id): Id {
  if (Number.isSafeInteger(id)) return id
  const text = String(id)
  // Parsing is slow, so it is kept for what could be a safe integer.
  const number = text.length < 18 && text.charCodeAt(0) < 58 ? Number(text) : NaN
  return Number.isSafeInteger(number) && String(number) === text ? number : text
}

export const sameId = (a: unknown, b: unknown): boolean =>
  a === b || (a != null && b != null && toKey(a as Id) === toKey(b as Id))

export const isId = (id: unknown): id is Id =>
  typeof id === 'string' ||
  typeof id === 'bigint' ||
  (typeof id === 'number' && Math.abs(id) <= Number.MAX_SAFE_INTEGER)

export function checkId(id: unknown, what: string): Id {
  if (isId(id)) return id
  if (id == null) throw invalid(`${what} has no id`)
  if (typeof id === 'number' && isFinite(id))
    throw invalid(
      `${what} has the id ${id}, too large to be exact`,
      DEV && 'Send it as a string, or give the client a lossless `parse`',
    )
  throw invalid(
    `${what} has an id that is not a string or a number: ${isObject(id) ? 'an object' : String(id)}`,
  )
}

export const randomText = (): string =>
  Array.from({ length: 16 }, () => Math.floor(Math.random() * 36).toString(36)).join('')

export const TEMP_PREFIX = 'restweave-temp-'

export const isTempId = (id: unknown): id is string => typeof id === 'string' && id.startsWith(TEMP_PREFIX)
