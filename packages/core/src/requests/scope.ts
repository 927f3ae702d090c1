import type { AnyClient, ResourceConfig, RouteMap } from '../config/options.ts'
import { DEV } from '../dev.ts'
import { invalid } from '../error.ts'
import type { NetworkResponse } from '../http/client.ts'
import type { WireSettings } from '../http/send.ts'
import { getRequestKey } from '../keys.ts'
import { RealIds } from '../store/real-ids.ts'
import type { Table } from '../store/table.ts'
import type { Fields } from '../values.ts'
import type { Call } from './call.ts'
import type { Runtime } from './runtime.ts'

export type Config = ResourceConfig<Fields, AnyClient, RouteMap, Fields>

/** A resource or endpoint as it was declared, in no cache in particular. */
export interface Definition {
  readonly config: Config
  readonly urlParams: readonly string[]
  /** Tells a module that was reloaded from the one it replaces. */
  readonly serial: number
  /** Declared with the arguments of `rest-api-handler`, whose `forceUpdate` takes the wire shape. */
  readonly isPositional?: boolean
  /** Sets a table up, the first time that this definition uses it. */
  prepare?(scope: Scope, table: Table): void
  /** Stands in for HTTP, for an endpoint that is a function. */
  readonly transmit?: ((call: Call, settings: WireSettings) => Promise<NetworkResponse>) | undefined
}

let serial = 0

export const nextSerial = (): number => ++serial

/** In development, told when a name is refused, so that a tool can reload the page. */
export const clashListeners = /* @__PURE__ */ new Set<() => void>()

/** In development, the cache that each definition was last moved to, for as long as that lives. */
export const lastMoves = /* @__PURE__ */ new WeakMap<Definition, WeakRef<Runtime>>()

const preparedBy = new WeakMap<Table, number>()

const signatureOf = ({ url, client, primaryKey }: Config): string =>
  `${client?.baseUrl ?? ''}${url} by ${typeof primaryKey === 'string' ? primaryKey : 'a function'}`

/** A definition in one cache, under one parent. */
export class Scope {
  readonly config: Config
  private own: Table | undefined

  constructor(
    readonly definition: Definition,
    readonly runtime: Runtime,
    readonly params: Fields = {},
  ) {
    this.config = definition.config
  }

  /** Takes the name in the cache. Declaring the same resource again, as a module reload does, is allowed. */
  claim(): this {
    const { names } = this.runtime
    const { name } = this.config
    const other = names.get(name)
    // A development server reloads an edited module. Each request's cache still checks the names that it uses.
    const mayDiffer = DEV && this.runtime.requestCache
    if (other && !mayDiffer && signatureOf(other.config) !== signatureOf(this.config)) {
      if (DEV) for (const listener of clashListeners) listener()
      throw invalid(
        `Two resources in one cache are named "${name}", but their URLs or primary keys differ`,
        DEV && 'Rename one, or reload the page if it was just edited',
      )
    }
    if (!other || other.definition.serial < this.definition.serial) names.set(name, this)
    return this
  }

  in(runtime: Runtime): Scope {
    if (runtime === this.runtime) return this
    if (this.config.customStore)
      throw invalid(
        `${this.config.name}: a resource with a customStore belongs to one cache, and cannot be used in another`,
      )
    if (DEV && typeof WeakRef !== 'undefined') lastMoves.set(this.definition, new WeakRef(runtime))
    return new Scope(this.definition, runtime).claim().at(this.params)
  }

  /** The same scope with more params. Only those that the URL names count. */
  at(params: Fields | undefined): Scope {
    const given = this.definition.urlParams.filter((name) => params?.[name] !== undefined)
    if (!given.length) return this
    const merged = { ...this.params }
    for (const name of given) merged[name] = params![name]
    return new Scope(this.definition, this.runtime, merged)
  }

  /** Whether every param that an entity's URL needs is known. */
  get hasParent(): boolean {
    const item = this.config.urls?.item
    const isNeeded = (name: string): boolean => typeof item !== 'string' || item.includes(`:${name}`)
    return this.definition.urlParams.every((name) => name in this.params || !isNeeded(name))
  }

  /** Whether it has a table of its own, apart from the resource's other parents. */
  get isScoped(): boolean {
    return !!this.config.scoped && this.definition.urlParams.some((name) => name in this.params)
  }

  get table(): Table {
    return this.own ?? this.open()
  }

  private open(): Table {
    const { definition, config, isScoped } = this
    const table = isScoped ? this.scopedTable() : this.runtime.store.table(config.name)
    if (!(preparedBy.get(table)! >= definition.serial)) {
      const last = preparedBy.get(table)
      preparedBy.set(table, definition.serial)
      try {
        definition.prepare?.(isScoped ? this : new Scope(definition, this.runtime), table)
      } catch (error) {
        preparedBy.set(table, last ?? 0)
        throw error
      }
    }
    if (!isScoped) this.own = table
    return table
  }

  /** This table and, for a scoped resource under no parent, those of all its parents. */
  get tables(): Table[] {
    const { table, config } = this
    if (!config.scoped || table.disposable) return [table]
    const prefix = `${config.name}.at(`
    return [table, ...[...table.store.tables.values()].filter(({ name }) => name.startsWith(prefix))]
  }

  private scopedTable(): Table {
    const { store } = this.runtime
    const { name } = this.config
    const ids = new RealIds(store.table(name), true)
    const params = ids.fields(this.params)
    const key = getRequestKey(name, 'at', params)
    if (store.tables.has(key)) return store.table(key)
    const table = store.table(key)
    // The table follows its parent from a temporary id to the real one.
    for (const temp of ids.waiting)
      temp.waiters.add((error) => {
        const renamed = !error && getRequestKey(name, 'at', ids.fields(params))
        if (renamed) store.renameTable(table, renamed)
      })
    return table
  }
}

/** The scope behind each public resource and endpoint. */
export const scopes = new WeakMap<object, Scope>()
