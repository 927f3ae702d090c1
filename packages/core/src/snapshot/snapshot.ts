import type { Snapshot } from '../config/cache.ts'
import { invalid, toRestError } from '../error.ts'
import type { Runtime } from '../requests/runtime.ts'
import { codecsOf, decode, encode } from './codec.ts'
import { checkTables, restore, save } from './tables.ts'

const SNAPSHOT_VERSION = 1

export const dehydrate = (runtime: Runtime): Snapshot => ({
  format: 'restweave',
  version: SNAPSHOT_VERSION,
  tables: encode(save(runtime.store), codecsOf(runtime)) as unknown[],
})

export function hydrate(runtime: Runtime, snapshot: Snapshot): void {
  const { store } = runtime
  if (snapshot?.format !== 'restweave' || !(snapshot.version >= 1))
    throw invalid('The snapshot is malformed: pass what cache.dehydrate() returned')
  if (snapshot.version > SNAPSHOT_VERSION)
    throw invalid(
      `The snapshot has format version ${snapshot.version}, and this release reads up to ${SNAPSHOT_VERSION}. Upgrade Restweave`,
    )
  let tables: unknown
  try {
    tables = decode(snapshot.tables, codecsOf(runtime))
  } catch (error) {
    throw toRestError(error, 'invalid', 'The snapshot is malformed')
  }
  checkTables(tables)
  store.batch(() => restore(store, tables))
}

/** A snapshot as JSON that is safe inside a `<script>` element, whatever text it holds. */
export const serializeSnapshot = (snapshot: Snapshot): string =>
  JSON.stringify(snapshot).replace(
    /[<>&\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
