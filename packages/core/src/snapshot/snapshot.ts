import type { Snapshot } from '../config/cache.ts'
import { DEV } from '../dev.ts'
import { invalid, toRestError } from '../error.ts'
import type { Runtime } from '../requests/runtime.ts'
import { currentRequest, isSharedServer } from '../server.ts'
import { codecsOf, decode, encode } from './codec.ts'
import { checkTables, restore, save, type Filter, type SavedTable } from './tables.ts'

const SNAPSHOT_VERSION = 1

/** When a snapshot was made, by the clock of a server of Next.js or Nuxt. `hydrate` takes no notice of it. */
export interface Taken {
  /** All of its reads began and ended between these two times. */
  readonly from: number
  readonly to: number
  /** Whether it may be kept and sent again, as a prerendered page is. */
  readonly isShared: boolean
}

export const takenOf = (snapshot: Snapshot): Taken | undefined => (snapshot as { taken?: Taken })?.taken

export function dehydrate(runtime: Runtime, request = currentRequest(), filter?: Filter): Snapshot {
  const { store, clock, createdAt } = runtime
  const now = clock.now()
  const isShared = !request || (request.type ? request.type !== 'request' : !!request.isStaticGeneration)
  return {
    format: 'restweave',
    version: SNAPSHOT_VERSION,
    tables: encode(save(store, now, filter), codecsOf(runtime)) as unknown[],
    ...(isSharedServer() && { taken: { from: createdAt, to: now, isShared } satisfies Taken }),
  }
}

/** Checks a snapshot, and decodes it. */
export function tablesOf(runtime: Runtime, snapshot: Snapshot): SavedTable[] {
  if (snapshot?.format !== 'restweave' || !(snapshot.version >= 1))
    throw invalid('The snapshot is malformed: pass what cache.dehydrate() returned')
  if (snapshot.version > SNAPSHOT_VERSION)
    throw invalid(
      `The snapshot has format version ${snapshot.version}, and this release reads up to ${SNAPSHOT_VERSION}`,
      DEV && 'Upgrade Restweave',
    )
  let tables: unknown
  try {
    tables = decode(snapshot.tables, codecsOf(runtime))
  } catch (error) {
    throw toRestError(error, 'invalid', 'The snapshot is malformed')
  }
  checkTables(tables)
  return tables
}

export function hydrate(runtime: Runtime, snapshot: Snapshot): void {
  const { store } = runtime
  const tables = tablesOf(runtime, snapshot)
  store.batch(() => restore(store, tables))
}

/** A snapshot as JSON that is safe inside a `<script>` element, whatever text it holds. */
export const serializeSnapshot = (snapshot: Snapshot): string =>
  JSON.stringify(snapshot).replace(
    /[<>&\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
