import { hint, type Handler, type Preset } from '../config.ts'
import { UNKNOWN, type Operation, type Schema } from '../read/model.ts'
import { hasPlainItems } from './collections.ts'
import type { Entity } from './entities.ts'
import { isPayload } from './envelopes.ts'
import { ownAnswerAt, type Route } from './handlers.ts'
import type { Identities } from './identity.ts'
import { findListing, type Listing } from './pagination.ts'
import { paramsIn, queryOf } from './paths.ts'
import type { Relation } from './relation-finder.ts'
import { answerOf, fieldsOf, isScalar, isStructure, itemsOf, type Path } from './shapes.ts'
import { encodingOf, type Wire } from './wire.ts'
import { flat, nounOf } from './words.ts'

/** The bodies of a resource's writes. */
export interface Input {
  readonly bodies: ReadonlyMap<Handler, Schema>
  /** The field that the server wants each of them in. */
  readonly wrapper: string | undefined
}

export interface Resource {
  readonly entity: Entity
  readonly url: string
  readonly itemUrl: string | undefined
  readonly trailingSlash: boolean
  readonly handlers: ReadonlyMap<Handler, Operation>
  readonly routes: readonly Route[]
  /** `sentAs` is the field in which a body has the related entity's id, where answers have it nested. */
  readonly relations: readonly (Relation & { readonly sentAs: string | undefined })[]
  /** The places where its handlers' answers have the entity. */
  readonly itemAt: readonly Path[]
  readonly listing: Listing | undefined
  readonly summaries: boolean
  readonly input: Input
  readonly wire: Wire
  readonly preset: Preset | undefined
}

/** The fields of the whole entity that this form of it lacks. */
export function lackedBy(form: Schema, { schema }: Entity): string[] {
  const has = fieldsOf(form)
  return [...fieldsOf(schema)]
    .filter(([name, { access }]) => !has.has(name) && access !== 'write')
    .map(([name]) => name)
}

function inputOf(entity: Entity, handlers: ReadonlyMap<Handler, Operation>): Input {
  const given = (['create', 'put', 'patch'] as const).flatMap((handler) => {
    const schema = handlers.get(handler)?.body?.schema
    return schema && !itemsOf(schema) ? [[handler, schema] as const] : []
  })
  const [wrapper = ''] = fieldsOf(given[0]?.[1] ?? UNKNOWN).keys()
  const inside = (schema: Schema): Schema => fieldsOf(schema).get(wrapper)?.schema ?? UNKNOWN
  const isWrapped =
    (isPayload(wrapper) || entity.nouns.has(nounOf(wrapper))) &&
    !fieldsOf(entity.schema).has(wrapper) &&
    given.every(([, schema]) => fieldsOf(schema).size === 1 && isStructure(inside(schema)))
  if (!isWrapped) return { bodies: new Map(given), wrapper: undefined }
  return { bodies: new Map(given.map(([handler, schema]) => [handler, inside(schema)])), wrapper }
}

function sentAs({ at, holds, keyField, many, target }: Relation, { bodies }: Input): string | undefined {
  if (holds === 'nothing' || keyField !== undefined || at.length > 1) return
  const name = String(at)
  const spellings = [flat(name), nounOf(name) + flat(String(target.key)) + (many ? 's' : '')]
  const fields = [...bodies.values()]
    .flatMap((body) => [...fieldsOf(body)])
    .filter(([field]) => spellings.includes(flat(field)))
  const [first] = fields
  const agree = fields.every(
    ([field, { schema }]) => field === first?.[0] && isScalar(itemsOf(schema) ?? schema),
  )
  return agree ? first?.[0] : undefined
}

function itemUrlOf({ collection, url, key }: Entity): string | undefined {
  if (hasPlainItems(collection)) return
  const names = [
    ...paramsIn(collection.path).map((name) => url.names.get(name)),
    ...(key.length > 1 ? key.flat() : ['id']),
  ]
  return collection.itemPath?.replace(/\{[^}]+\}/g, () => `:${names.shift()}`)
}

/** A preset fits where the document shows its dialect, and agrees with all that it assumes. */
function presetFor(entity: Entity, handlers: ReadonlyMap<Handler, Operation>): Preset | undefined {
  const { path, itemPath = '' } = entity.collection
  const list = handlers.get('list')
  const rowsAt = String(entity.rows?.at)
  const envelope = fieldsOf(answerOf(list) ?? UNKNOWN)
  const locatesErrors = [...handlers.values()]
    .flatMap(({ failures }) => failures)
    .some(({ content }) =>
      fieldsOf(itemsOf(fieldsOf(content?.schema ?? UNKNOWN).get('detail')?.schema ?? UNKNOWN) ?? UNKNOWN).has(
        'loc',
      ),
    )
  if (!list || entity.item?.at.length) return
  if (
    locatesErrors &&
    path.endsWith('/') &&
    !itemPath.endsWith('/') &&
    hasPlainItems(entity.collection) &&
    /^(|items|data)$/.test(rowsAt)
  )
    return 'fastApi'
  if (
    rowsAt === 'results' &&
    envelope.has('next') &&
    envelope.has('previous') &&
    itemPath.endsWith('/') &&
    path.endsWith('/')
  )
    return 'djangoRest'
  const query = queryOf(list).map(({ name }) => name)
  if (
    rowsAt === 'value' &&
    itemPath.endsWith(')') &&
    query.includes('$filter') &&
    query.every((name) => name.startsWith('$'))
  )
    return 'odata'
}

function listingOf(
  { rows, key, config, collection, reasons }: Entity,
  list: Operation | undefined,
): Listing | undefined {
  if (!list) return
  const found = findListing(list, rows?.at ?? [], key)
  const pagination = config.pagination === undefined ? found.pagination : config.pagination || undefined
  if (
    config.pagination === undefined &&
    !pagination &&
    queryOf(list).some(({ name }) => /page|limit|cursor|offset/i.test(name))
  ) {
    const remedy = hint('resources', collection.path, { pagination: { by: 'link' } })
    reasons.push(
      `The list seems to have pages, but the document does not say how to reach the next. If by a Link header: ${remedy}`,
    )
  }
  return { ...found, pagination, total: config.totalAt ?? found.total }
}

export function toResource(
  entity: Entity,
  parts: Pick<Resource, 'handlers' | 'routes'> & { relations: readonly Relation[] },
  identities: Identities,
  hasPresets: boolean,
): Resource {
  const { handlers, routes, relations } = parts
  const { config, collection, rows, item } = entity
  const input = inputOf(entity, handlers)
  const lacked = rows ? lackedBy(rows.schema, entity) : []
  if (lacked.length && config.summaries === undefined)
    entity.reasons.push(
      `The rows of a list are summaries, without ${lacked.slice(0, 5).join(', ')}${lacked.length > 5 ? ' and more' : ''}`,
    )
  const preset =
    config.preset === undefined
      ? hasPresets
        ? presetFor(entity, handlers)
        : undefined
      : config.preset || undefined
  const trailingSlash = !!collection.itemPath?.endsWith('/') && hasPlainItems(collection)
  const writes = (['create', 'put', 'patch'] as const).flatMap((handler) => handlers.get(handler) ?? [])
  const places = [item?.at, ...writes.map((write) => ownAnswerAt(write, entity, identities))].filter(
    (at) => at !== undefined,
  )
  return {
    entity,
    url: trailingSlash || preset === 'fastApi' ? entity.url.template.replace(/\/$/, '') : entity.url.template,
    itemUrl: itemUrlOf(entity),
    trailingSlash,
    handlers,
    routes,
    relations: relations.map((relation) => ({ ...relation, sentAs: sentAs(relation, input) })),
    itemAt: [...new Map(places.map((at) => [String(at), at])).values()].sort((a, b) => b.length - a.length),
    listing: listingOf(entity, handlers.get('list')),
    summaries: config.summaries ?? lacked.length > 0,
    input,
    wire: encodingOf([
      ...[...handlers].filter(([name]) => name !== 'delete').map(([, one]) => one),
      ...routes.map(({ operation }) => operation),
    ]),
    preset,
  }
}
