// Many frameworks drop a query param that the app does not read, and answer with every row. Nothing in the
// answer says so, except that its rows contradict the param.
import type { ParseContext } from '@restweave/core'
import { DEV } from './dev.ts'
import { cannot } from './errors.ts'
import { fieldsOf, itemsOf } from './values.ts'

/** For the servers that ignore a filter which they do not know. */
export interface FilterOptions {
  /** Params that are named like a field without being a filter on its value, as with `status=all`. */
  unchecked?: readonly string[] | undefined
}

const NO_FILTER = /^(page|per_page|size|limit|offset|skip|cursor|sort|order|ordering|include|filter)$/

/** Allows for a server that searches within text, and that knows words such as `me` for a number. */
function contradicts(actual: unknown, wanted: unknown): boolean {
  if (wanted === '' || typeof wanted === 'object') return false
  const text = String(wanted).toLowerCase()
  if (actual === null) return typeof wanted === 'number'
  if (typeof actual === 'boolean') return text === String(!actual)
  if (typeof actual === 'number') return Number.isFinite(Number(text)) && actual !== Number(text)
  return typeof actual === 'string' && !actual.toLowerCase().includes(text)
}

/** Throws if a row shows that the server ignored a filter. */
export function checkFilters(rows: unknown, context: ParseContext, { unchecked }: FilterOptions): void {
  if (context.isForRelation) return
  for (const [name, value] of Object.entries(context.params)) {
    const wanted = itemsOf(value)
    if (!wanted.length || NO_FILTER.test(name) || unchecked?.includes(name)) continue
    if (itemsOf(rows).some((row) => wanted.every((one) => contradicts(fieldsOf(row)[name], one))))
      throw cannot(
        `${context.config.name}: the server ignored the filter "${name}"`,
        DEV && "Have it filter by that param. If the param is no filter, name it in the preset's `unchecked`",
      )
  }
}
