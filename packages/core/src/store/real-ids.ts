import { invalid } from '../error.ts'
import { isForm, partsOf } from '../form.ts'
import { copy, isPlain } from '../values.ts'
import { isId, isTempId, TEMP_PREFIX, toKey } from './ids.ts'
import { getPath, setPath } from './paths.ts'
import type { Table } from './table.ts'
import type { Temp } from './temp-ids.ts'

const tempIds = new RegExp(`${TEMP_PREFIX}\\w{16}`, 'g')

/** Finds temporary ids in a request. It swaps those that are settled, and collects the rest in `waiting`. */
export class RealIds {
  readonly waiting = new Set<Temp>()

  /** With `lenient`, an id whose create has failed is left as it is, and not refused. */
  constructor(
    private readonly table: Table,
    private readonly lenient?: boolean,
  ) {}

  private swap(temp: Temp | undefined, id: unknown): unknown {
    if (!temp) return id
    if (temp.real === undefined) this.waiting.add(temp)
    // The server may since have given the same id to another entity.
    return temp.real === undefined || temp.table.entries.has(toKey(temp.id)) ? id : temp.real
  }

  private readonly inText = (value: unknown): unknown => {
    const { name, store } = this.table
    if (typeof value === 'string') {
      if (store.temps.has(value)) return this.swap(store.temps.get(value), value)
      if (!value.includes(TEMP_PREFIX)) return value
      return value.replace(tempIds, (id) => {
        if (store.temps.has(id)) return String(this.inText(id))
        // Inside longer text, it may only be quoted.
        if (this.lenient || id !== value) return id
        throw invalid(`${name}: ${id} is the temporary id of an entity whose create failed or was cleared`)
      })
    }
    if (!isForm(value)) return value
    const form = new (value.constructor as typeof FormData)()
    for (const [field, item] of partsOf(value)) form.append(field, this.inText(item) as string)
    return form
  }

  /** For a value that is known to be an id, or several, of `table`. */
  id<T>(value: T, table = this.table): T {
    if (Array.isArray(value)) return value.map((id: unknown) => this.id(id, table)) as T
    if (isPlain(value)) return this.fields(value, table)
    if (isTempId(value) && table.entries.get(value)?.stamp) return value
    return this.inText(isId(value) ? this.swap(table.temps.get(toKey(value)), value) : value) as T
  }

  /** For a body or params. Returns a copy. */
  fields<T>(value: T, table = this.table): T {
    const result = copy(value, this.inText)
    if (isPlain(result))
      for (const { path, idPath, table: target } of table.links)
        if (target.temps.size)
          for (const at of [path, idPath]) {
            const ids = getPath(result, at)
            const { idField } = target.model
            if (isPlain(ids) && idField && idField in ids) ids[idField] = this.id(ids[idField], target)
            else if (ids != null) setPath(result, at, this.id(ids, target))
          }
    return result
  }
}
