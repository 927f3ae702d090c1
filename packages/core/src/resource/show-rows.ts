import { invalid } from '../error.ts'
import { scopes } from '../requests/scope.ts'
import type { Entry, PendingWrite } from '../store/entry.ts'
import type { Id } from '../store/ids.ts'
import type { Row } from '../store/model.ts'
import { addWrite, removeWrite, settle } from '../store/settle.ts'
import { isEqual, own } from '../values.ts'

/**
 * Shows `rows` in place of all of a resource's rows, until the returned function is called. Like a pending write
 * that is never sent, it leaves the confirmed data alone. It is what a debugger's time travel needs.
 */
export function showRows(resource: { getState(): unknown }, rows: Readonly<Record<Id, object>>): () => void {
  const table = scopes.get(resource)?.table
  if (!table) throw invalid('showRows needs a resource from createResource')
  const { store, model } = table
  const shown: [Entry, PendingWrite][] = []
  store.batch(() => {
    for (const [id, row] of Object.entries(rows))
      table.entry((model.idOf(row as Row) as Id | undefined) ?? id)
    for (const entry of table.entries.values()) {
      const row = (own(rows, String(entry.id)) as Row | undefined) ?? null
      if (isEqual(entry.row ?? null, row)) continue
      const write: PendingWrite = { kind: 'upsert', apply: () => row }
      addWrite(entry, write)
      shown.push([entry, write])
    }
    settle(store)
  })
  return () =>
    store.batch(() => {
      for (const [entry, write] of shown.splice(0)) removeWrite(table.entry(entry.id), write)
      settle(store)
    })
}
