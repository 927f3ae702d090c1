// What a write is expected to do, and to which entities, worked out from its call. Nothing here changes the cache.

import type { EntityChange } from '../config/write-options.ts'
import { invalid } from '../error.ts'
import { aliasedBy } from '../reads/queries.ts'
import type { CallOptions } from '../requests/call.ts'
import type { Runtime } from '../requests/runtime.ts'
import type { Scope } from '../requests/scope.ts'
import { checkId, type Id } from '../store/ids.ts'
import { parentOf, type Change } from '../store/membership.ts'
import type { Row } from '../store/model.ts'
import type { RealIds } from '../store/real-ids.ts'
import { copy, isEqual, isObject, isPlain, isRecord, type Fields } from '../values.ts'
import { asRow, replaces, sendsEntity, type WriteCall } from './call.ts'
import { Target, type Step } from './target.ts'
import type { Write } from './write.ts'

/** What `resource.change` makes. */
export class ExpectedChange implements EntityChange {
  readonly resource: string
  readonly params: Fields

  constructor(
    readonly scope: Scope,
    readonly id: Id,
    readonly change: Fields | null | ((entity: Fields) => Fields | null),
  ) {
    this.resource = scope.config.name
    this.params = scope.params
    checkId(id, `${this.resource}: the entity to change`)
    if (change !== null && typeof change !== 'function' && !isRecord(change))
      throw invalid(`${this.resource}: a change must be fields, a function or null`)
  }

  /** A copy in the write's cache, with real ids for the temporary ones that have settled. */
  resolve(runtime: Runtime, ids: RealIds): ExpectedChange {
    const scope = this.scope.in(runtime)
    const { change } = this
    const { table } = scope
    const fields = isObject(change)
      ? ids.fields(asRow(table, { ...change }, table.get(this.id)?.row), table)
      : change
    return new ExpectedChange(scope, ids.id(this.id, table), fields)
  }
}

export function changesOf({ changes = [], store }: CallOptions): readonly ExpectedChange[] {
  if (!Array.isArray(changes) || !changes.every((change) => change instanceof ExpectedChange))
    throw invalid('`changes` must be an array of what resource.change() returns')
  return store === false ? [] : changes
}

function targetOf(write: Write, scope: Scope, id: Id, kind: Change['kind'], params: Fields): Target {
  const aliased = scope.table.get(id)?.row ? undefined : aliasedBy(scope, id)?.id
  return new Target(write, scope, aliased ?? id, kind, parentOf(scope.definition.urlParams, params))
}

/** The entity that the write's URL names, or that it creates. */
export function ownTarget(write: Write): Target | undefined {
  const { scope, call } = write
  const { effect, tempId, id = tempId, params } = call
  if (id === undefined) return
  // A put of an entity that is not there may make it.
  const edit = effect === 'put' && !scope.table.get(id)?.row ? 'upsert' : 'edit'
  return targetOf(
    write,
    scope,
    id,
    effect === 'create' ? effect : effect === 'delete' ? 'remove' : edit,
    params,
  )
}

export const changeTarget = (write: Write, { scope, id, change }: ExpectedChange): Target =>
  targetOf(write, scope, id, change ? 'edit' : 'remove', scope.params)

export const changeStep = ({ change }: ExpectedChange): Step =>
  !change
    ? { kind: 'remove' }
    : isObject(change)
      ? { kind: 'merge', fields: change }
      : { kind: 'compute', run: change }

/** Whether bodies are in the wire shape, as they were in `rest-api-handler`. */
export const takesWireShape = ({ definition, config }: Scope): boolean =>
  !!(definition.isPositional && config.transformData && !config.serialize)

/** What `transformData` makes of a body, less what it makes up for the fields that a patch leaves out. */
function fromWire({ config }: Scope, call: WriteCall, body: Fields): Fields | undefined {
  const attempt = (wire: Fields): Fields | undefined => {
    try {
      return { ...(config.transformData?.(copy(wire)) as Fields) }
    } catch {
      // It was written for whole entities. The write then shows when it is answered.
    }
  }
  const fields = attempt(body)
  const madeUp = (!replaces(call) && attempt({})) || {}
  for (const field in fields)
    if (fields[field] === undefined || (!(field in body) && isEqual(fields[field], madeUp[field])))
      delete fields[field]
  return fields
}

/** The body as a row, where the body is an entity's fields. */
export function fieldsOf({ scope, call, options, table }: Write): Row | undefined {
  const { body } = call
  if (!isPlain(body) || !(sendsEntity(call) || options.optimistic === true)) return
  const entity = takesWireShape(scope) ? fromWire(scope, call, body) : body
  return entity && asRow(table, entity)
}

function bodyStep({ scope, call, table, fields }: Write): Step | undefined {
  if (call.effect === 'delete') return { kind: 'remove' }
  if (!fields) return
  const draft = call.effect === 'create' && scope.config.draft?.(copy(call.body) as Fields)
  return { kind: replaces(call) ? 'replace' : 'merge', fields: draft ? asRow(table, draft) : fields }
}

/** What the write is expected to do to its own entity. */
export function ownStep(write: Write): Step | undefined {
  const { optimistic } = write.options
  const first = bodyStep(write)
  return typeof optimistic === 'function'
    ? { kind: 'compute', replaces: replaces(write.call), run: optimistic, first }
    : first
}
