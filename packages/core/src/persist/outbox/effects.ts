// A function cannot be stored, but what it did to the row that the user saw can. That is its effect.

import type { Runtime } from '../../requests/runtime.ts'
import { Scope, type Config } from '../../requests/scope.ts'
import type { Row } from '../../store/model.ts'
import { RealIds } from '../../store/real-ids.ts'
import { isEqual, own, setField, type Fields } from '../../values.ts'
import { ExpectedChange } from '../../writes/plan.ts'
import type { Target } from '../../writes/target.ts'
import type { Write } from '../../writes/write.ts'
import { resourceOf, type Effect, type StoredChange } from '../format.ts'

const NO_EFFECT: Effect = { set: {}, unset: [] }

/** `undefined` if there is no row to work on. */
export function effectOf(target: Target): Effect | undefined {
  const { entry, table } = target
  let before = entry.believed
  for (const other of entry.extra?.writes ?? []) {
    if (other === target) break
    before = other.apply(before)
  }
  const after = target.expected(before)
  if (!after) return before ? null : undefined
  const set: Row = {}
  for (const field in after)
    if (field !== (table.model.idField ?? 'id') && !isEqual(after[field], before && own(before, field)))
      setField(set, field, after[field])
  return { set, unset: Object.keys(before ?? {}).filter((field) => !(field in after)) }
}

export function replayEffect(scope: Scope, effect: Effect): (entity: Fields) => Fields | null {
  return (entity) => {
    if (!effect) return null
    const set = new RealIds(scope.table, true).fields(effect.set)
    if (!effect.unset.length) return set
    const whole = { ...entity, ...set }
    for (const field of effect.unset) delete whole[field]
    return whole
  }
}

/** A write's `changes`, as they are now. */
export function toStoredChanges({ changes, targets, own }: Write): StoredChange[] {
  return targets.slice(own ? 1 : 0).map((target, index) => {
    const { change } = changes[index]!
    const { table, id, scope } = target
    const place = { table: table.name, params: new RealIds(table, true).fields(scope.params), id }
    if (typeof change !== 'function') return { ...place, fields: change }
    const effect = effectOf(target)
    return { ...place, effect: effect === undefined ? NO_EFFECT : effect }
  })
}

/** Stands in for a resource that this page has not declared, so that a change to it waits in its table until it is. */
const standIn = (runtime: Runtime, name: string): Scope =>
  new Scope({ config: { name, methods: { get: false } } as Config, urlParams: [], serial: 0 }, runtime)

export function fromStoredChange(runtime: Runtime, stored: StoredChange): ExpectedChange {
  const { table, params, id, fields = null, effect } = stored
  const scope = runtime.names.get(resourceOf(table))?.at(params) ?? standIn(runtime, table)
  return new ExpectedChange(scope, id, effect ? replayEffect(scope, effect) : fields)
}
