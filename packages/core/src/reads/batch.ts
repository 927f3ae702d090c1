import type { RestError } from '../error.ts'
import { keyOf } from '../keys.ts'
import { isSummary, unwrapList, type Outcome } from '../requests/answer.ts'
import {
  ask,
  asSearch,
  attemptCall,
  methodOf,
  queryOf,
  type Call,
  type CallOptions,
} from '../requests/call.ts'
import { announce, conclude } from '../requests/events.ts'
import type { Scope } from '../requests/scope.ts'
import { isTempId, toKey, type Id } from '../store/ids.ts'
import type { Caller } from '../store/query.ts'
import type { Table } from '../store/table.ts'
import { onePer, type Fields } from '../values.ts'
import { audienceOf, fly, type Landing } from './flight.ts'
import { landEntities } from './land.ts'
import { findItem } from './queries.ts'

/** The ids that one list request will ask for. */
interface Group {
  readonly key: string
  readonly ids: Map<Id, Id>
  /** The store's barrier when the request went out. */
  barrier?: number
  callers: number
}

export const batchesOf = /* @__PURE__ */ onePer((_: Table) => new Map<string, Group>())

let groups = 0

/** The params that ask for the entities with these ids, if the resource has a way to. */
function paramsFor({ config: { batch, filterBy, primaryKey } }: Scope, ids: Id[]): Fields | undefined {
  if (!batch) return
  if (batch.param) return { [batch.param]: ids }
  if (filterBy && typeof primaryKey === 'string') return filterBy(primaryKey, ids)
}

export function canBatch(scope: Scope, id: Id, params: Fields, options: CallOptions): boolean {
  const isPlainGet =
    !!scope.config.batch &&
    scope.config.methods?.list !== false &&
    options.store !== false &&
    !options.requestKey &&
    !queryOf(scope, params) &&
    !isTempId(id) &&
    !scope.table.temps.has(toKey(id))
  const filter = isPlainGet && paramsFor(scope, [id])
  return !!filter && !isSummary(scope, { ...params, ...filter })
}

/** Gets an entity along with the others that are asked for in the same moment, or `alone` if that brings none. */
export function getInBatch<Result>(
  scope: Scope,
  call: Call,
  options: CallOptions,
  caller: Caller<Outcome, Result>,
  alone: (caller: Caller<Outcome, Result>) => Promise<Result>,
): Promise<Result> {
  const { table, runtime } = scope
  const { store } = table
  const { maxSize = 50, delay } = scope.config.batch || {}
  const batches = batchesOf(table)
  const id = toKey(call.id!)
  const openKey = keyOf(call.params, true) + audienceOf(scope, options)
  const idKey = `${openKey} ${id}`

  let found = batches.get(idKey)
  if (!found || found.barrier! < store.barrier) {
    found = batches.get(openKey)
    if (!found || found.ids.size >= maxSize)
      batches.set(openKey, (found = { key: `batch ${++groups}`, ids: new Map(), callers: 0 }))
    found.ids.set(id, table.get(id)?.id ?? call.id!)
    batches.set(idKey, found)
  }
  const group = found
  const close = (key: string): void => void (batches.get(key) === group && batches.delete(key))
  const leave = (): void => {
    if (--group.callers) return
    close(openKey)
    for (const other of group.ids.keys()) close(`${openKey} ${other}`)
  }
  group.callers++

  const wait = (): Promise<void> =>
    new Promise((resolve) => (delay ? runtime.clock.setTimer(resolve, delay) : resolve()))

  const run = async (sent: Call, signal: AbortSignal): Promise<Landing> => {
    group.barrier = store.barrier
    close(openKey)
    if (group.ids.size < 2) return () => ({})
    const params = { ...sent.params, ...paramsFor(scope, [...group.ids.values()]) }
    const list = { handler: 'list', method: methodOf(scope, 'list'), params }
    const response = await ask(scope, asSearch(scope, list), options, signal)
    const land = await landEntities(scope, list, options, response, unwrapList(scope, list, response))
    return (stamp) => {
      const outcome = land(stamp)
      for (const entry of outcome.entries!) findItem(scope, entry.id).receive(entry, stamp)
      return outcome
    }
  }

  // Each get has its own events, whether the batch answers it or a request of its own does.
  const event = { ...announce(scope, call, 'read', options.tag), ...caller.why }
  store.emit({ ...event, type: 'pending' })
  const announced: Caller<Outcome, Result> = {
    ...caller,
    done: (outcome) => (conclude(store, event, undefined, outcome), caller.done(outcome)),
    failed: (error: RestError) => (conclude(store, event, error), caller.failed?.(error)),
  }
  const member: Caller<Outcome, Result | Promise<Result>> = {
    ...caller,
    failed: (error) => (leave(), announced.failed!(error)),
    done({ answered }) {
      leave()
      const root = answered?.roots.find((item) => toKey(item.id) === id)
      return root
        ? announced.done({ entries: [table.exact(id)], answered: { ...answered!, roots: [root] } })
        : attemptCall(scope, announced, () => alone(announced))
    },
  }
  return attemptCall(scope, member, () =>
    fly({ scope, call, options, key: group.key, event: false, wait, run }, member),
  ) as Promise<Result>
}
