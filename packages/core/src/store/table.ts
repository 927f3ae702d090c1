import { setField } from '../values.ts'
import { Entry } from './entry.ts'
import type { Cause, ResourceChange } from './events.ts'
import { expireDependents, HYDRATED, relink } from './graph.ts'
import { toKey, type Id } from './ids.ts'
import type { List } from './list.ts'
import type { Link, Model, RelationSupport, Row } from './model.ts'
import type { Query } from './query.ts'
import type { Store } from './store.ts'
import type { Temp } from './temp-ids.ts'

export type Rows = Record<string, Row>

/** Serves a table that `merge` or `hydrate` filled before its resource was declared. */
const unknownModel: Model = { idField: 'id', idOf: (row) => row.id, urlParams: [], partialUpdate: true }

/** Equal for links that read a row in the same way. */
const signatureOf = (links: readonly Link[]): string => links.map((link) => link.signature).join()

/** One resource's entries and queries in one cache. */
export class Table {
  model = unknownModel
  links: readonly Link[] = []
  /** Set if there are links. */
  relations: RelationSupport | undefined
  /** Whether a relation leads here. */
  isRelated = false
  /** The relations that came nested in the last entity, which is the best guess for a new one. */
  nested = 0
  readonly entries = new Map<Id, Entry>()
  readonly queries = new Map<string, Query>()
  /** The lists that have been loaded, and so follow writes. */
  readonly lists = new Set<List>()
  /** The entries that have pending writes. */
  readonly pending = new Set<Entry>()
  readonly temps = new Map<Id, Temp>()
  readonly listeners = new Set<(state: Rows, change: ResourceChange) => void>()
  retained = 0
  staleAt = HYDRATED
  staleBy: Cause | undefined
  clearedAt = HYDRATED
  /** Whether anything was written since the table was last empty. */
  written = false

  private state: Rows | undefined
  /** The entries that `state` does not reflect, and those that listeners have not heard of. */
  private readonly outdated = new Set<Entry>()
  private untold: Set<Entry> | undefined
  private queued = false

  constructor(
    readonly store: Store,
    public name: string,
  ) {}

  /** Whether it serves one parent of a scoped resource, and so can go once it is empty. */
  get disposable(): boolean {
    return !!this.model.isScoped
  }

  /** Whether its resource has been declared in this cache. */
  get isDefined(): boolean {
    return this.model !== unknownModel
  }

  /** Takes a resource's model and relations. Rows that are here already have their edges drawn again. */
  define(model: Model, links: readonly Link[], relations: RelationSupport | undefined): void {
    // With the same relations nothing is woken, since this may be running in the middle of a render.
    const isRelinked = !this.isDefined || signatureOf(links) !== signatureOf(this.links)
    const held = isRelinked ? [...this.entries.values()] : []
    const related = held.map((entry) => entry.relatedBy(entry.row))
    this.model = model
    this.links = links
    this.relations = relations
    // Related tables are set up now, since later they would be first met in the middle of a change.
    for (const link of links) link.table.isRelated = true
    this.store.relations ??= relations
    this.store.batch(() =>
      held.forEach((entry, index) => {
        const old = related[index]!
        if (model.idField) entry.id = (entry.base?.[model.idField] as Id | undefined) ?? entry.id
        relink(entry, old, entry.relatedBy(entry.row))
        if ((old.length || links.length) && entry.expire()) expireDependents(entry)
      }),
    )
  }

  /** Adds to, or takes from, the count of holders that keep all its data from being collected. */
  retain(step: number): void {
    this.retained += step
  }

  /** Marks everything stale as of `rank`, without asking for a read. */
  invalidate(rank: number): void {
    this.staleAt = rank
    this.staleBy = this.store.culprit
  }

  /** Notes which of the relations that are `present` in a row came `nested`. */
  noteNesting(entry: Entry, present: number, nested: number): void {
    entry.nested = (entry.nested & ~present) | nested
    this.nested = (this.nested & ~present) | nested
  }

  /** The entry of an id, or of the entity that a temporary id became. */
  get(id: Id): Entry | undefined {
    const key = toKey(id)
    const entry = this.entries.get(key)
    if (entry || !this.temps.size) return entry
    const real = this.temps.get(key)?.real
    return real === undefined ? undefined : this.exact(real)
  }

  entry(id: Id): Entry {
    return this.get(id) ?? this.add(id)
  }

  /** For ids from the server, which are never temporary. */
  exact(id: Id): Entry {
    return this.entries.get(toKey(id)) ?? this.add(id)
  }

  private add(id: Id): Entry {
    const entry = new Entry(this, id)
    this.entries.set(toKey(id), entry)
    this.store.size++
    this.store.addedEntries++
    return entry
  }

  drop(entry: Entry): void {
    if (this.entries.delete(toKey(entry.id))) this.store.size--
  }

  query<Q extends Query>(key: string, create: () => Q): Q {
    let query = this.queries.get(key)
    if (!query) {
      this.queries.set(key, (query = create()))
      this.store.addedQueries++
    }
    return query as Q
  }

  getState(): Rows {
    const { state, outdated } = this
    if (state && !outdated.size) return state
    const next = { ...state }
    for (const { id, row } of state ? outdated : this.entries.values())
      if (row) setField(next, id, row)
      else delete next[id]
    outdated.clear()
    return (this.state = next)
  }

  /** Notes that a visible row changed, or with no entry, that a list did. */
  changed(entry?: Entry): void {
    const { store } = this
    if (entry && this.state && this.outdated.add(entry).size > this.entries.size) {
      this.state = undefined
      this.outdated.clear()
    }
    if (!this.listeners.size && !store.listeners.size) return
    if (entry) (this.untold ??= new Set()).add(entry)
    if (!this.queued) store.changedTables.push(this)
    this.queued = true
  }

  notify(changes: ResourceChange[]): void {
    const { untold } = this
    this.untold = undefined
    this.queued = false
    if (!untold) return
    const change = { resource: this.name, updated: [] as Id[], removed: [] as Id[] }
    for (const entry of untold) change[entry.row ? 'updated' : 'removed'].push(entry.id)
    changes.push(change)
    this.store.tell(this.listeners, (listener) => listener(this.getState(), change))
  }
}
