import type { Runtime } from '../requests/runtime.ts'
import type { Entry } from '../store/entry.ts'
import type { Stamp } from '../store/graph.ts'
import { isId, sameId } from '../store/ids.ts'
import { rename } from '../store/temp-ids.ts'
import { copy, isEqual, isPlain } from '../values.ts'
import { bodySupportOf, sendsEntity, type WriteCall } from './call.ts'
import { Target } from './target.ts'
import type { Write } from './write.ts'

/** The call of a write that waits, with an entity's new key in place of its old one. */
function renamedCall({ call, table, own, targets }: Write, old: Entry, renamed: Entry): WriteCall {
  const isOld = (id: unknown): boolean => isId(id) && sameId(id, old.id)
  const { idField } = old.table.model
  let { id, body, params, routeParams } = call
  if (own?.entry === old) {
    if (isOld(id)) id = renamed.id
    // A put of the entity as it was would rename it back.
    if (idField && isPlain(body) && isOld(body[idField])) body = { ...body, [idField]: renamed.id }
  } else if (!sendsEntity(call) && typeof old.id === 'string' && targets.some(({ entry }) => entry === old))
    // A bulk route that changes the entity names it somewhere, and a key that is text can be told.
    [body, params, routeParams] = copy([body, params, routeParams] as const, (value) =>
      value === old.id ? renamed.id : value,
    )
  if (isPlain(body)) body = bodySupportOf(table)?.withRenamed(table, body, old, renamed) ?? body
  return { ...call, id, body, params, routeParams }
}

export function redirectWrite(write: Write, old: Entry, renamed: Entry): void {
  if (write.state.name !== 'queued' && write.state.name !== 'delayed') return
  const call = renamedCall(write, old, renamed)
  const moved = write.parts.flatMap(({ targets }) => targets).filter(({ entry }) => entry === old)
  if (moved.length || !isEqual(call, write.call)) write.redirect(call, moved, old, renamed)
}

/** The writes that wait follow an entity to its new key, as they follow a temporary id. */
export function redirectWrites({ requests, store }: Runtime, old: Entry, renamed: Entry): void {
  // Those in its queue come first, and so keep their order.
  const waiting = new Set(
    old.extra?.writes?.flatMap((pending) => (pending instanceof Target ? pending.write : [])),
  )
  for (const table of store.tables.values())
    for (const request of requests.of(table)) if (request.kind === 'write') waiting.add(request as Write)
  for (const write of waiting) redirectWrite(write, old, renamed)
}

/** An edit has changed an entity's key. Call `settle` afterwards. */
export function renameEntity(runtime: Runtime, old: Entry, renamed: Entry, stamp: Stamp): void {
  redirectWrites(runtime, old, renamed)
  rename(old, renamed, stamp)
}
