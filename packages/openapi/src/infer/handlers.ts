// Which operations become a resource's built-in handlers, and which its routes.
import type { Config, Handler } from '../config.ts'
import { labelOf, UNKNOWN, type Operation } from '../read/model.ts'
import { hasKey, type Entity } from './entities.ts'
import { lostBeside, wrappedIn } from './envelopes.ts'
import { isHypothetical, type Identities } from './identity.ts'
import { isWithin, lastLiteral, paramsIn, patternOf, queryOf } from './paths.ts'
import { answerOf, fieldAt, fieldsOf, isOnly, itemsOf, overlap, variantsOf, type Path } from './shapes.ts'
import { canShareClient } from './wire.ts'

export interface Route {
  readonly operation: Operation
  /** The segments of its path after the item's, each as the document has it. */
  readonly segments: readonly string[]
  readonly dataType: 'item' | 'delete' | 'none'
  /** Where the entity is in its answer. */
  readonly itemAt: Path | undefined
}

/** Where an operation's answer has the entity, if it has it and nothing else of value. */
export function ownAnswerAt(operation: Operation, entity: Entity, identities: Identities): Path | undefined {
  const answer = answerOf(operation)
  if (!answer) return
  if (identities.isOwnAnswer(answer, entity)) return []
  return wrappedIn(answer).find(({ at, schema }) => {
    const isUsual = String(at) === String(entity.item?.at)
    const isWrapper = !lostBeside(answer, at).length && !fieldsOf(entity.schema).has(String(at))
    return (isUsual || isWrapper) && identities.isOwnAnswer(schema, entity)
  })?.at
}

const takesFields = ({ body }: Operation): boolean =>
  !!body && /json|form|multipart/.test(body.format) && isOnly(body.schema, 'object', 'unknown')

export function findHandlers(
  entity: Entity,
  identities: Identities,
  config: Config,
): Map<Handler, Operation> {
  const { onList, onItem } = entity.collection
  const answersIt = (operation: Operation): boolean => !!ownAnswerAt(operation, entity, identities)
  const isUndescribed = (operation: Operation): boolean => !fieldsOf(answerOf(operation) ?? UNKNOWN).size
  // An answer with a key that is not the entity's, such as a job's, would be taken for a rename.
  const isSafe = (operation: Operation): boolean =>
    answersIt(operation) || !hasKey(answerOf(operation) ?? UNKNOWN, entity.key)
  const updates = (operation: Operation): boolean => takesFields(operation) && isSafe(operation)
  const creates = (operation: Operation): boolean => {
    if (operation.body && !takesFields(operation)) return false
    const body = operation.body?.schema ?? UNKNOWN
    const tellsId = operation.successes.some(
      ({ status, headers }) => status === '201' || headers.includes('location'),
    )
    const mayAnswerIt =
      !fieldsOf(entity.schema).size || (answerOf(operation) && overlap(body, fieldsOf(entity.schema)) > 0.5)
    return (
      answersIt(operation) ||
      (isUndescribed(operation) && (tellsId || !!mayAnswerIt || hasKey(body, entity.key)))
    )
  }
  const postUpdates = (operation: Operation): boolean =>
    updates(operation) &&
    (answersIt(operation) || overlap(operation.body?.schema ?? entity.schema, fieldsOf(entity.schema)) > 0.5)

  const offers: [Handler, Operation | undefined, (operation: Operation) => boolean][] = [
    ['list', onList.GET, () => !!entity.rows],
    ['get', onItem.GET, () => !!entity.item],
    ['create', onList.POST, creates],
    ['put', onItem.PUT, updates],
    ['patch', onItem.PATCH, (one) => updates(one) || !!one.body?.mediaType.includes('json-patch')],
    ['patch', onItem.POST, postUpdates],
    ['delete', onItem.DELETE, ({ body }) => !body?.required || !fieldsOf(body.schema).size],
  ]
  const handlers = new Map<Handler, Operation>()
  for (const [owner, names] of [
    [onList, /list|create/],
    [onItem, /get|put|patch|delete/],
  ] as const)
    for (const operation of Object.values(owner) as Operation[]) {
      const told = config.operations.get(labelOf(operation))?.as
      if (told && names.test(told)) handlers.set(told as Handler, operation)
    }
  for (const [handler, operation, fits] of offers)
    if (
      operation &&
      !handlers.has(handler) &&
      isFree(operation, config) &&
      fits(operation) &&
      canShareClient(operation, [...handlers.values()])
    )
      handlers.set(handler, operation)
  return handlers
}

function isFree(operation: Operation, config: Config): boolean {
  const { as, server, into } = config.operations.get(labelOf(operation)) ?? {}
  return as === undefined && server === undefined && into === undefined && !operation.server
}

/** An action is a write to an item, or to a short path below it such as `/lock` or `/labels/{name}`. */
function segmentsOf(operation: Operation, itemPath: string): string[] | undefined {
  const [own, item] = [patternOf(operation.path), patternOf(itemPath)]
  if (!/^(POST|PUT|PATCH|DELETE)$/.test(operation.method) || !`${own}/`.startsWith(`${item}/`)) return
  if (operation.path.endsWith('/') !== itemPath.endsWith('/')) return
  const segments = operation.path.replace(/\/$/, '').split('/').slice(item.split('/').length)
  const isShort = /^(\/[\w.~$@-]+){0,2}(\/\{[^/{}]+\})?$/.test(segments.map((one) => `/${one}`).join(''))
  return isShort && !/\}\.\w+$/.test(itemPath) ? segments : undefined
}

export function findRoutes(
  entity: Entity,
  handlers: readonly Operation[],
  unclaimed: readonly Operation[],
  identities: Identities,
  config: Config,
): Route[] {
  const { itemPath } = entity.collection
  const routes: Route[] = []
  const urlParams = [...entity.url.names.values()]
  for (const operation of unclaimed) {
    const segments = itemPath === undefined ? undefined : segmentsOf(operation, itemPath)
    if (
      !segments ||
      !isFree(operation, config) ||
      queryOf(operation).some(({ name }) => urlParams.includes(name))
    )
      continue
    const isInner = ({ collection }: Entity): boolean =>
      collection.path.length > entity.collection.path.length && isWithin(operation.path, collection.path)
    if (segments.length && identities.entities.some(isInner)) continue
    if (!canShareClient(operation, [...handlers, ...routes.map((route) => route.operation)])) continue
    if (operation.successes.some(({ content }) => content && content.format !== 'json')) continue

    // Below an item that is mostly a parent, as a repository is, a long path is a collection of its own.
    const isDeep = segments.filter((one) => !paramsIn(one).length).length > 1
    if (
      isDeep &&
      (operation.method !== 'POST' ||
        unclaimed.some((other) => other.method === 'GET' && other.path === operation.path))
    )
      continue
    const answer = answerOf(operation)
    const place = { path: operation.path, name: lastLiteral(operation.path), hasParams: true }
    const identity = answer && identities.identify(itemsOf(answer) ?? answer, place)
    // An endpoint can store another resource's entities, and a route cannot.
    if (identity?.kind === 'entity' && identity.entity !== entity && operation.method !== 'DELETE') continue

    const isRemoval = operation.method === 'DELETE' && !segments.length
    const isItself =
      !segments.length || (identity !== undefined && !mayBeAnother(operation, entity, identities))
    const itemAt = isItself && !isRemoval ? ownAnswerAt(operation, entity, identities) : undefined
    routes.push({ operation, segments, itemAt, dataType: isRemoval ? 'delete' : itemAt ? 'item' : 'none' })
  }
  return routes
}

/** Below an item, fields alone do not show that an answer is the entity: a comment may look much like a post. */
function mayBeAnother(operation: Operation, entity: Entity, identities: Identities): boolean {
  const at = ownAnswerAt(operation, entity, identities)
  const answer = answerOf(operation)
  const schema = at?.length && answer ? fieldAt(answer, at)?.schema : answer
  // A copy or a fork of a scoped entity may belong to another parent.
  const isNew =
    entity.scoped &&
    operation.successes.some(({ status }) => /^20[12]$/.test(status)) &&
    !fieldsOf(entity.schema).has(lastLiteral(operation.path))
  if (!schema || isNew || isHypothetical(operation.path, entity)) return true
  const identity = identities.identify(schema, {
    path: operation.path,
    name: lastLiteral(entity.collection.path),
    hasParams: true,
  })
  const isNamedOtherwise = variantsOf(schema).some(({ kind }) => kind === 'named')
  return identity.kind === 'entity'
    ? identity.entity !== entity
    : isNamedOtherwise || overlap(schema, fieldsOf(entity.schema)) < 1
}
