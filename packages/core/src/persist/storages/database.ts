// One cache's use of a storage that other tabs may share. Jobs run one at a time, and every transaction reads the
// `meta` record first. Invariant: nothing is written over a clear, a newer format or a newer version of the app.

import { DEV } from '../../dev.ts'
import { RestError, withRemedy, type RestErrorCode } from '../../error.ts'
import type { Runtime } from '../../requests/runtime.ts'
import { codecsOf } from '../../snapshot/codec.ts'
import { FORMAT, META, type Meta } from '../format.ts'
import type { Migrate } from '../migrate.ts'
import { fromText, toText } from '../records.ts'
import type { Clears } from '../tabs/clears.ts'
import type { PersistStorage, StorageChanges } from './storage.ts'

/** Reads the records that were asked for, and adds to `records` those to change. */
export type Step = (found: Map<string, string>, records: Map<string, string | undefined>) => void

const NOTHING: StorageChanges = { records: new Map() }

const reasonOf = (cause: unknown): string => (cause as Error | undefined)?.message || String(cause)

function readMeta(text: string): Meta | undefined {
  try {
    const meta = JSON.parse(text) as Meta
    if (meta.format > FORMAT || [meta.format, meta.version, meta.cleared].every(Number.isFinite)) return meta
  } catch {
    // The caller reports it.
  }
}

/** Why this release, or this version of the app, must leave a storage alone. */
function objectionTo(meta: Meta | undefined, version: number): [RestErrorCode, string] | undefined {
  if (!meta)
    return [
      'parse',
      withRemedy('the record that describes the storage is corrupt', DEV && 'cache.clear() starts afresh'),
    ]
  if (meta.format > FORMAT)
    return [
      'invalid',
      withRemedy(
        `the storage has format ${meta.format}, and this release reads up to ${FORMAT}`,
        DEV && 'Upgrade Restweave',
      ),
    ]
  if (meta.version > version)
    return [
      'invalid',
      withRemedy(
        `version ${meta.version} of the app has used the storage, and this is version ${version}`,
        DEV && 'Reload the page',
      ),
    ]
}

export class Database {
  /** Set for records that this release or this version of the app must leave alone. */
  isForeign = false
  isStopped = false
  private readonly foreignListeners = new Set<() => void>()
  private wipeIsDue = false
  private isOpen = false
  /** The time of the last clear that the storage is known to have been through. */
  private clearedAt: number | undefined
  private readonly clearsAtStart: number
  private isFailing = false
  private tail: Promise<unknown> = Promise.resolve()
  private readonly reported = new Set<string>()

  constructor(
    private readonly storage: PersistStorage,
    readonly runtime: Runtime,
    readonly clears: Clears,
    readonly version: number,
    readonly migrate: Migrate | undefined,
    private readonly onError: (error: RestError) => void,
  ) {
    this.clearsAtStart = clears.count
  }

  onForeign(listener: () => void): void {
    this.foreignListeners.add(listener)
  }

  /** Jobs that have not begun never will. */
  stop(): void {
    this.isStopped = true
  }

  report(error: RestError): void {
    this.runtime.store.guard(() => this.onError(error))
  }

  complain(code: RestErrorCode, message: string, cause?: unknown): void {
    const text = `persist: ${message}${cause === undefined ? '' : ` (${reasonOf(cause)})`}`
    if (this.reported.has(text)) return
    this.reported.add(text)
    this.report(new RestError(code, text, { cause }))
  }

  /** Runs `job` after those before it. Only a job may call `read` and `update`. */
  run(job: () => Promise<unknown>): Promise<void> {
    const done = this.tail.then(() => this.isStopped || job()).then(() => {}, this.runtime.store.host.onError)
    return (this.tail = done)
  }

  /** Resolves once no job is left, those that jobs lead to included. */
  async idle(): Promise<void> {
    for (let tail; tail !== this.tail;) {
      await (tail = this.tail)
      await undefined
    }
  }

  /** Has the next transaction remove everything first, whatever format it is in. */
  wipe(): void {
    this.wipeIsDue = true
    void this.run(() => this.update([], () => {}))
  }

  toText(record: object): string {
    return toText(record, codecsOf(this.runtime))
  }

  parse<T extends { v: number }>(key: string, text: string): T {
    return fromText<T>(key, text, codecsOf(this.runtime))
  }

  /** The records under `prefix`, unless the storage fails or they were cleared meanwhile. */
  async read(prefix: string): Promise<Map<string, string> | undefined> {
    // What is read before an announced clear has been carried out would bring back what it removes.
    if (this.clearedAt !== this.clears.time && !(await this.update([], () => {}))) return
    if (this.isForeign) return
    const { count } = this.clears
    const wasDue = this.wipeIsDue
    const found = await this.storage.read(prefix).catch((error: unknown) => this.failed(error))
    const isCurrent = found && ((await this.isMetaCurrent()) || (await this.update([], () => {})))
    if (isCurrent && !wasDue && count === this.clears.count) return found
  }

  /** One transaction. Resolves to whether `step` ran and its changes are stored. */
  async update(keys: readonly string[], step: Step): Promise<boolean> {
    if (this.isForeign && !this.wipeIsDue) return false
    const { clears, version } = this
    let after: (() => void) | undefined
    let changes = NOTHING
    const { count } = clears
    try {
      await this.storage.update([META, ...keys], (found) => {
        const text = found.get(META)
        const meta = text === undefined ? { format: FORMAT, version, cleared: clears.time } : readMeta(text)
        const objection = this.wipeIsDue ? undefined : objectionTo(meta, version)
        const cleared = Number.isFinite(meta?.cleared) ? meta!.cleared : 0
        if (objection) after = () => this.leave(...objection)
        else if (this.wipeIsDue) clears.setTime(Math.max(clears.time, cleared + 1))
        else if (!this.isOpen && clears.count === this.clearsAtStart) clears.setTime(cleared)
        else if (cleared > clears.time) after = () => clears.follow(cleared)
        if (after) return NOTHING

        // Another tab may have announced a clear that it has not carried out yet.
        const wipe = this.wipeIsDue || cleared < clears.time
        const records = new Map<string, string | undefined>()
        const next = this.metaText
        if (wipe || next !== text) records.set(META, next)
        step(wipe ? new Map() : found, records)
        return (changes = { wipe, records })
      })
    } catch (error) {
      return !!this.failed(error)
    }
    after?.()
    if (after) return false
    this.isOpen = true
    if (count === clears.count) this.clearedAt = clears.time
    this.isForeign = false
    if (changes.wipe && count === clears.count) this.wipeIsDue = false
    if (changes.records.size) this.isFailing = false
    return true
  }

  private get metaText(): string {
    return JSON.stringify({ format: FORMAT, version: this.version, cleared: this.clears.time })
  }

  /** Asked with a read, since a tab that is frozen in the middle of an update would hold up every other. */
  private async isMetaCurrent(): Promise<boolean> {
    const found = await this.storage.read(META).catch(() => undefined)
    return found?.get(META) === this.metaText
  }

  private leave(code: RestErrorCode, reason: string): void {
    this.isForeign = true
    this.complain(code, withRemedy(reason, DEV && 'It is left as it is, and the app goes on in memory'))
    for (const listener of this.foreignListeners) listener()
  }

  /** One report for each spell of failure, and not one for each edit. */
  private failed(cause: unknown): undefined {
    if (this.isFailing) return
    this.isFailing = true
    const isFull = /quota|full/i.test(`${(cause as Error | undefined)?.name} ${reasonOf(cause)}`)
    const message = withRemedy(
      `persist: the storage ${isFull ? 'is full' : 'cannot be used'} (${reasonOf(cause)})`,
      DEV && 'The app goes on in memory, and what is not stored ends with the page',
    )
    this.report(new RestError(isFull ? 'limit' : 'invalid', message, { cause }))
  }
}
