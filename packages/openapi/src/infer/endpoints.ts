import { hint, type OperationConfig } from '../config.ts'
import { labelOf, UNKNOWN, type Operation, type Schema } from '../read/model.ts'
import { hasKey, type Entity } from './entities.ts'
import { listsIn, lostBeside, wrappedIn, type Located } from './envelopes.ts'
import { isHypothetical, type Identities } from './identity.ts'
import { findListing, type Listing } from './pagination.ts'
import { isWithin, lastLiteral, paramsIn, queryOf, toUrl, type Url } from './paths.ts'
import { lackedBy } from './resources.ts'
import { answerOf, fieldsOf, isScalar, isStructure, variantsOf, type Path } from './shapes.ts'
import { encodingOf, type Wire } from './wire.ts'

/** The resource that an endpoint's answer is stored in. */
export type Into = { readonly entity: Entity; readonly summaries: boolean } & (
  { readonly dataType: 'item'; readonly at: Path } | { readonly dataType: 'list'; readonly listing: Listing }
)

export interface Endpoint {
  readonly operation: Operation
  readonly url: Url
  readonly server: string
  readonly kind: 'read' | 'write'
  /** The field of the argument that holds the body. Without one, the body's fields are the argument's. */
  readonly bodyField: string | undefined
  readonly wire: Wire
  readonly into: Into | undefined
  /** The entity in its answer, whether or not it is stored. */
  readonly answers: Entity | undefined
  readonly reasons: readonly string[]
}

/** Core sends a write's argument as its body, so a body goes in a field of its own where it cannot mix with params. */
function bodyFieldOf({ body }: Operation, params: readonly string[]): string | undefined {
  if (!body || !params.length) return
  const isOpen = variantsOf(body.schema).some(
    (one) => (one.kind === 'named' ? one.schema : one).kind === 'object' && !fieldsOf(one).size,
  )
  const mixes =
    /json|form|multipart/.test(body.format) &&
    isStructure(body.schema) &&
    !isOpen &&
    !params.some((name) => fieldsOf(body.schema).has(name))
  if (mixes) return
  let field = 'body'
  while (params.includes(field)) field = `_${field}`
  return field
}

type Finding = { into?: Into; answers?: Entity; reason?: string }

function findInto(operation: Operation, url: Url, identities: Identities, config: OperationConfig): Finding {
  const answer = answerOf(operation)
  const told = config.into ? identities.at(config.into) : undefined
  if (config.into === false || (!answer && !told)) return {}
  const whole = answer ?? UNKNOWN
  const candidates: (Located & { many: boolean })[] = [
    ...(isStructure(whole) ? [{ at: [], schema: whole, many: false }] : []),
    ...listsIn(whole).map((one) => ({ ...one, many: true })),
    ...wrappedIn(whole).map((one) => ({ ...one, many: false })),
  ]
  const toInto = (entity: Entity, { at, schema, many }: (typeof candidates)[number]): Into => {
    const shared = { entity, summaries: lackedBy(schema, entity).length > 0 }
    if (!many) return { ...shared, dataType: 'item', at }
    const listing = findListing(operation, at, entity.key)
    const pagination = config.pagination === undefined ? listing.pagination : config.pagination || undefined
    return {
      ...shared,
      dataType: 'list',
      listing: { ...listing, pagination: operation.method === 'GET' ? pagination : undefined },
    }
  }
  if (told) {
    const keyed = candidates.find(({ schema }) => hasKey(schema, told.key))
    if (!keyed)
      return config.place?.get('into').fail(`nothing in the answer has the key of ${config.into}`) ?? {}
    return { into: toInto(told, keyed), answers: told }
  }

  for (const candidate of candidates) {
    const { at, schema } = candidate
    const identity = identities.identify(schema, placeOf(operation, url, identities))
    if (identity.kind === 'plain' || variantsOf(schema).some(isScalar)) continue
    const { entity } = identity
    const doubt = identity.kind === 'doubt' ? identity.reason : objectionTo(operation, entity, at, whole)
    if (!doubt) return { into: toInto(entity, candidate), answers: entity }
    // An answer that only mentions an entity among much else is not worth a word.
    if (lostBeside(whole, at).length > 2) continue
    const remedy =
      (identity.kind === 'doubt' && identity.remedy) ||
      hint('operations', labelOf(operation), { into: entity.collection.path })
    const reason =
      operation.method === 'DELETE'
        ? undefined
        : `The answer stays plain data, since ${doubt}. To store it: ${remedy}`
    return { ...(reason && { reason }), ...(identity.kind === 'entity' && { answers: entity }) }
  }
  return {}
}

/** Directly below a collection, as `/releases/latest` is, an answer goes by the collection's name. */
function placeOf({ path }: Operation, url: Url, identities: Identities) {
  const home = identities.entities.findLast(
    ({ collection }) =>
      isWithin(path, collection.path) && !isWithin(path, collection.itemPath ?? collection.path),
  )
  return {
    path,
    name: lastLiteral(
      home && paramsIn(path).length <= paramsIn(home.collection.path).length + 1
        ? home.collection.path
        : path,
    ),
    hasParams: !url.isRenamed,
  }
}

function objectionTo(operation: Operation, entity: Entity, at: Path, answer: Schema): string | undefined {
  const lost = lostBeside(answer, at)
  const others = operation.successes.filter(({ content }) => content?.schema !== answer)
  if (operation.method === 'DELETE') return 'what it answers may be gone'
  if (lost.length) return `unwrapping it would lose ${lost.join(', ')}`
  if (isHypothetical(operation.path, entity)) return 'it may be a past or a possible state of the entity'
  const isSame = (schema?: Schema): boolean =>
    schema ? variantsOf(schema).every((one) => variantsOf(answer).includes(one)) : operation.method !== 'GET'
  if (!others.every(({ content }) => isSame(content?.schema))) return 'it may answer something else too'
}

export function toEndpoint(operation: Operation, identities: Identities, config: OperationConfig): Endpoint {
  const { method, body } = operation
  const query = queryOf(operation).map(({ name }) => name)
  const url = toUrl(operation.path, query)
  const params = [...url.names.values(), ...query]
  const sendsBody = !/^(GET|HEAD|OPTIONS)$/.test(method)
  const bodyField = bodyFieldOf(operation, params)
  const { into, answers, reason } =
    sendsBody || method === 'GET' ? findInto(operation, url, identities, config) : ({} as Finding)
  const elsewhere =
    operation.server && config.server === undefined
      ? `The document sends it to ${operation.server}. To send it there, with the client's credentials: ${hint('operations', labelOf(operation), { server: operation.server })}`
      : undefined
  return {
    operation,
    url,
    server: config.server?.replace(/\/$/, '') ?? '',
    kind: config.kind ?? (sendsBody ? 'write' : 'read'),
    bodyField,
    wire: {
      method: sendsBody || method === 'GET' ? undefined : method,
      path: url.embedded.length ? url.embedded : undefined,
      query: sendsBody && query.length ? query : undefined,
      body: sendsBody && !body && params.length ? false : bodyField,
      ...encodingOf([operation]),
    },
    into,
    answers,
    reasons: [reason, elsewhere].filter((one) => one !== undefined),
  }
}
