// A read's entities are shown with their relations nested, much as they came. So they are not taken apart only to be
// joined again: one pass checks them and allocates nothing, and a second confirms each and builds its shared object.
// The row with ids is made when something asks for it. Invariant: it can be read off the object until then.

import { confirm, confirmUnexamined, isUnexamined } from '../store/confirm.ts'
import type { Entry } from '../store/entry.ts'
import { linkNew } from '../store/graph.ts'
import { isId, type Id } from '../store/ids.ts'
import type { Intake, Link, Row } from '../store/model.ts'
import type { Incoming } from '../store/normalize.ts'
import { getPath, setPath } from '../store/paths.ts'
import type { Arrival } from '../store/race.ts'
import { resolve } from '../store/resolve.ts'
import type { Table } from '../store/table.ts'
import { isObject, withClassOf, type Fields } from '../values.ts'
import { isReference, isUnchanged } from './compare.ts'
import { keyIn, referTo } from './edges.ts'
import { toRow } from './edits.ts'

/** Both passes recurse, so a chain that is any longer, or a cycle, is taken apart. */
const MAX_DEPTH = 8

const namesOne = (id: unknown): boolean => isId(id) && id !== ''

function canStayIn({ table, children }: Link, value: unknown, root: Table, depth: number): boolean {
  if (children) return false
  if (!isObject(value)) return namesOne(value)
  const { idField, transformData } = table.model
  // The copy of an entity that is also a root has to land first, so that the root wins.
  if (!idField || transformData || table === root || depth === MAX_DEPTH || Array.isArray(value)) return false
  return namesOne(value[idField]) && canStayNested(table, value, root, depth + 1)
}

/** Whether all that is nested in an entity is sound, and is shown in the shape and the place in which it came. */
export function canStayNested(table: Table, entity: Fields, root = table, depth = 0): boolean {
  for (const link of table.links) {
    if (link.idPath !== link.path) return false
    const value = getPath(entity, link.path)
    if (Array.isArray(value) && !link.children) {
      for (let index = 0; index < value.length; index++)
        if (!canStayIn(link, value[index], root, depth)) return false
    } else if (
      value !== undefined &&
      (value !== null || link.children) &&
      !canStayIn(link, value, root, depth)
    )
      return false
  }
  return true
}

/** Whether an entry's object has just this id. A deleted entity has no object, and one that is changing may get another. */
const showsId = ({ heldRow, heldBase, id }: Entry, given: Id): boolean =>
  heldRow !== null && heldRow === heldBase && id === given

/** Confirms the unflattened entities of one response, each after those that are nested in it. */
export class NestedIntake implements Intake {
  /** A stack of the entries that the entities on the way down refer to, and of their ids as the answer spells them. */
  private readonly related: Entry[] = []
  private readonly ids: Id[] = []
  private top = 0
  /** The last copy of each entity that was merged with its row, and so may differ from it. */
  private readonly copies = new Map<Entry, Fields>()

  constructor(private readonly asNested: Arrival) {}

  take({ table, id, row }: Incoming, arrival: Arrival): Entry {
    return this.confirm(table.exact(id), id, row, arrival)
  }

  private confirm(entry: Entry, id: Id, entity: Fields, arrival: Arrival): Entry {
    const { table } = entry
    const { links } = table
    const start = this.top
    let present = 0
    let nested = 0
    for (let index = 0; index < links.length; index++) {
      const link = links[index]!
      const value = getPath(entity, link.path)
      const sample: unknown = Array.isArray(value) ? value[0] : value
      if (sample == null) continue
      present |= link.bit
      if (isObject(sample)) nested |= link.bit
      if (!Array.isArray(value)) this.visit(link.table, value)
      else for (let place = 0; place < value.length; place++) this.visit(link.table, value[place])
    }
    const end = this.top
    this.top = start

    const { heldBase } = entry
    const isSame = !!heldBase && isUnchanged(table, heldBase, entity)
    // An entity that many rows share, such as an author, is taken once unless its copies differ.
    if (arrival === this.asNested && entry.used === arrival.stamp && (isSame || this.isRepeat(entry, entity)))
      return entry
    if (isUnexamined(entry, arrival) && (isSame || this.adopt(entry, id, entity, start, end))) {
      if (present) table.noteNesting(entry, present, nested)
      return confirmUnexamined(entry, arrival)
    }
    this.copies.set(entry, entity)
    const row = isSame ? entry.base! : links.length ? toRow(table, entity) : entity
    return confirm({ table, id, row, present, nested, known: entry }, arrival)
  }

  private visit(table: Table, value: unknown): void {
    const id = keyIn(table, value) as Id
    const entry =
      isObject(value) && !isReference(table, value)
        ? this.confirm(table.exact(id), id, value, this.asNested)
        : referTo(table, id)
    this.ids[this.top] = id
    this.related[this.top++] = entry
  }

  private isRepeat(entry: Entry, entity: Fields): boolean {
    const last = this.copies.get(entry)
    return !!last && isUnchanged(entry.table, last, entity)
  }

  /** Gives an entry that has held nothing its first object, if that can stand in for its row. */
  private adopt(entry: Entry, id: Id, entity: Fields, start: number, end: number): boolean {
    const { related, ids } = this
    if (entry.heldBase !== undefined) return false
    for (let index = start; index < end; index++) if (!showsId(related[index]!, ids[index]!)) return false
    const object = start < end ? this.build(entry.table, entity, start) : entity
    for (let index = start; index < end; index++) linkNew(related[index]!, entry)
    entry.adopt(id, object)
    return true
  }

  private build({ links }: Table, entity: Fields, cursor: number): Row {
    const { related } = this
    const object = withClassOf(entity, { ...entity })
    for (let index = 0; index < links.length; index++) {
      const { path } = links[index]!
      const value = getPath(entity, path)
      if (Array.isArray(value)) {
        const entities: unknown[] = value.slice()
        for (let place = 0; place < value.length; place++) entities[place] = resolve(related[cursor++]!)
        setPath(object, path, entities)
      } else if (value != null) setPath(object, path, resolve(related[cursor++]!))
    }
    return object
  }
}
