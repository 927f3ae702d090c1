// In development, finds entities that the app has changed in place. Nothing is frozen: a sample of the objects that
// are handed out is sketched, and compared later. Invariant: the work in one tick is bounded, whatever the cache holds.
import { isEqual, isObject, isPlain, mapFields, onePer, type Fields } from '../values.ts'
import { warn } from '../warn.ts'
import type { Entry } from './entry.ts'
import type { Id } from './ids.ts'
import type { Store } from './store.ts'
import type { Table } from './table.ts'

/** How many entities are sketched in one tick, how many are compared after it, and how many are remembered. */
const MOST = { sketched: 200, compared: 20, remembered: 1000 }
/** How much of a field is sketched. */
const DEPTH = 3
const BREADTH = 20

function sketch(value: unknown, depth = 0): unknown {
  if (!Array.isArray(value) && !isPlain(value))
    return value instanceof Date ? value.getTime() : isObject(value) || value
  if (depth === DEPTH) return true
  const members = Array.isArray(value) ? value : Object.values(value)
  return [members.length, ...members.slice(0, BREADTH).map((member) => sketch(member, depth + 1))]
}

/** A related entity is sketched in its own right. An instance may fill private fields by itself. */
function sketchFields(links: Table['links'], entity: Fields): Fields {
  const isRelation = (field: string): boolean => links.some(({ path }) => path[0] === field)
  return mapFields(entity, (value, field) => {
    if (isRelation(field)) return Array.isArray(value) ? value.length : sketch(value, DEPTH)
    return isPlain(entity) || !field.startsWith('_') ? sketch(value) : undefined
  })
}

interface Sketch {
  readonly table: Table
  readonly id: Id
  /** As they were then: a module that is reloaded may declare others. */
  readonly links: Table['links']
  readonly fields: Fields
}

class Sentry {
  private readonly sketches = new WeakMap<Fields, Sketch>()
  /** Those that have waited longest to be compared come last. */
  private readonly queue: WeakRef<Fields>[] = []
  private budget = MOST.sketched

  watch({ table, id }: Entry, entity: Fields): void {
    if (!this.budget) return
    if (this.budget-- === MOST.sketched) void Promise.resolve().then(() => this.sweep())
    if (this.sketches.has(entity)) return
    this.sketches.set(entity, { table, id, links: table.links, fields: sketchFields(table.links, entity) })
    const forgotten = this.queue.unshift(new WeakRef(entity)) > MOST.remembered && this.queue.pop()?.deref()
    if (forgotten) this.sketches.delete(forgotten)
  }

  compare(entity: Fields): void {
    const known = this.sketches.get(entity)
    if (!known) return
    const { table, id, links, fields } = known
    const now = sketchFields(links, entity)
    const field = Object.keys({ ...fields, ...now }).find((name) => !isEqual(fields[name], now[name]))
    if (field === undefined) return
    warn(
      table,
      'in place',
      `${table.name}: "${field}" of the cached entity ${id} was changed in place, which no view is told of and no failure undoes`,
      'Change a copy, and pass it to patch, put or forceUpdate',
    )
  }

  private sweep(): void {
    const { queue } = this
    this.budget = MOST.sketched
    for (const reference of queue.splice(-MOST.compared)) {
      const entity = reference.deref()
      if (!entity) continue
      this.compare(entity)
      queue.unshift(reference)
    }
  }
}

const sentryOf = /* @__PURE__ */ onePer((_: Store) => new Sentry())

/** Call once an entry's object is whole. */
export function watchInPlace(entry: Entry): void {
  if (entry.resolved && entry.heldRow && typeof WeakRef !== 'undefined')
    sentryOf(entry.table.store).watch(entry, entry.resolved)
}

/** Call before a write, since changing an entity and then sending it is the usual mistake. */
export function checkInPlace({ resolved, table }: Entry): void {
  if (resolved) sentryOf(table.store).compare(resolved)
}
