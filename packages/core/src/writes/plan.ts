import { aliasedBy } from '../reads/queries.ts'
import type { Change } from '../store/membership.ts'
import type { Row } from '../store/model.ts'
import { isPlain } from '../values.ts'
import { asRow, replaces, sendsEntity, type WriteCall } from './call.ts'
import { Target, type Step } from './target.ts'
import type { Write } from './write.ts'

/** What a write is to the lists. A put of an entity that is not there may make it. */
function kindOf({ effect }: WriteCall, isKnown: boolean): Change['kind'] {
  if (effect === 'create') return effect
  if (effect === 'delete') return 'remove'
  return effect === 'put' && !isKnown ? 'upsert' : 'edit'
}

/** The entity that the write's URL names, or that it creates. */
export function ownTarget(write: Write): Target | undefined {
  const { scope, call } = write
  const id = call.tempId ?? call.id
  if (id === undefined) return
  const isKnown = !!scope.table.get(id)?.row
  const aliased = isKnown ? undefined : aliasedBy(scope, id)?.id
  return new Target(write, scope, aliased ?? id, kindOf(call, isKnown), write.parent)
}

/** The body as a row, where the body is an entity's fields. */
export const fieldsOf = ({ call, options, table }: Write): Row | undefined =>
  (sendsEntity(call) || options.optimistic === true) && isPlain(call.body)
    ? asRow(table, call.body)
    : undefined

/** What the write is expected to do to its own entity. */
export function ownSteps({ call, options: { optimistic }, fields }: Write): Step[] {
  const body: Step[] =
    call.effect === 'delete'
      ? [{ kind: 'remove' }]
      : fields
        ? [{ kind: replaces(call) ? 'replace' : 'merge', fields }]
        : []
  return typeof optimistic === 'function'
    ? [
        {
          kind: 'compute',
          replaces: replaces(call),
          run: optimistic,
          otherwise: call.effect === 'create' ? undefined : body[0],
        },
      ]
    : body
}
