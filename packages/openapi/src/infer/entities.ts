// Which collections hold entities, and what those look like.
import { hint, type Config, type ResourceConfig } from '../config.ts'
import { UNKNOWN, type Operation, type Schema } from '../read/model.ts'
import { hasPlainItems, type Collection } from './collections.ts'
import { ANY_OBJECT, findForms, type Forms } from './forms.ts'
import { findKey } from './key.ts'
import {
  isWithin,
  lastLiteral,
  literalsOf,
  paramsIn,
  parentOf,
  patternOf,
  queryOf,
  toUrl,
  type Url,
} from './paths.ts'
import { fieldAt, fieldsOf, formatOf, isScalar, nameOf, subjectsOf, variantsOf, type Path } from './shapes.ts'
import { nounOf, stem, wordsOf } from './words.ts'

export interface Entity extends Forms {
  readonly collection: Collection
  readonly config: ResourceConfig
  readonly url: Url
  /** The whole entity. */
  readonly schema: Schema
  /** More than one path makes a composite key. */
  readonly key: readonly Path[]
  readonly scoped: boolean
  /** Its schemas, as its own operations answer them. */
  readonly forms: readonly Schema[]
  /** What it goes by, in its path and in the names of its schemas. */
  readonly nouns: ReadonlySet<string>
  /** Why it is as it is, for the report. */
  readonly reasons: string[]
}

function keyOf(
  collection: Collection,
  config: ResourceConfig,
  forms: Schema[],
  nouns: ReadonlySet<string>,
): { key: Path[]; reasons: string[] } | undefined {
  if (config.primaryKey) return { key: config.primaryKey, reasons: ['The config names the key'] }
  const { path, keyParams, onItem } = collection
  const [entity = UNKNOWN] = forms
  if (!keyParams.length)
    return { key: [['id']], reasons: ['No path addresses one of these, so the key is "id"'] }
  const operations = Object.values(onItem) as Operation[]
  const names = [
    ...literalsOf(path).slice(-2),
    ...forms.flatMap(variantsOf).flatMap((one) => nameOf(one) ?? []),
  ]
  const ownNames = names.filter(
    (name) => name === lastLiteral(path) || !literalsOf(parentOf(path)).includes(name),
  )
  const ownWords = new Set(ownNames.flatMap((name) => [...wordsOf(name).map(stem), nounOf(name)]))
  const found = keyParams.flatMap((name) => {
    const declared = operations
      .flatMap(({ params }) => params)
      .find((one) => one.in === 'path' && one.name === name)
    return (
      findKey({
        param: declared ?? { name, schema: UNKNOWN },
        entity,
        path,
        get: onItem.GET,
        ownWords,
        nouns,
      }) ?? []
    )
  })
  const key = found.map(({ at }) => at)
  const isUsable =
    key.length === 1 || (key.every((at) => at.length === 1) && new Set(key.flat()).size === key.length)
  if (found.length === keyParams.length && isUsable)
    return { key, reasons: found.map(({ reason }) => reason) }
}

export const hasKey = (schema: Schema, key: readonly Path[]): boolean =>
  key.every((at) => variantsOf(schema).every((variant) => isScalar(fieldAt(variant, at)?.schema ?? UNKNOWN)))

function scopeOf(
  { path }: Collection,
  config: ResourceConfig,
  key: Schema,
): { scoped: boolean; reasons: string[] } {
  if (!paramsIn(path).length || config.scoped !== undefined) return { scoped: !!config.scoped, reasons: [] }
  if (formatOf(key) === 'uuid')
    return { scoped: false, reasons: ['The key is a UUID, so all parents share one table'] }
  const reason = `Keys may repeat across parents, so each has its own table. If they do not: ${hint('resources', path, { scoped: false })}`
  return { scoped: true, reasons: [reason] }
}

function urlOf(collection: Collection, key: readonly Path[]): Url {
  const { path, onList, onItem } = collection
  const query = [...Object.values(onList), ...Object.values(onItem)].flatMap(queryOf).map(({ name }) => name)
  // A template for the item's URL has these for its own.
  const reserved = hasPlainItems(collection) ? [] : ['id', ...key.flat()]
  return toUrl(path, [...query, ...reserved])
}

/** An entity, the reason that there is none, or nothing where nobody would expect one. */
function toEntity(
  collection: Collection,
  config: ResourceConfig,
  nouns: ReadonlySet<string>,
): Entity | string | undefined {
  const { path, itemPath, onList } = collection
  const { item, rows } = findForms(collection, config)
  // With no path for an item, it takes a create, and rows that are not named as something else.
  const isAbout = (subject: string): boolean => subject.endsWith(nounOf(lastLiteral(path)))
  if (!itemPath && !config.primaryKey && !(rows && onList.POST && subjectsOf(rows.schema).every(isAbout)))
    return
  if (toUrl(path).embedded.length) return 'A param of its URL is in the middle of a segment'
  const forms = [item?.schema, rows?.schema].filter((form) => form !== undefined)
  const [whole] = forms
  const remedy = hint('resources', path, { primaryKey: 'FIELD' })
  if (!whole)
    return onList.GET && `The document does not say what its entities are. To make it a resource: ${remedy}`
  const found = keyOf(collection, config, forms, nouns)
  if (!found || !forms.every((form) => form === ANY_OBJECT || hasKey(form, found.key))) {
    const cause =
      config.primaryKey &&
      `"${config.primaryKey.map((at) => at.join('.')).join('", "')}" is no string or number in every answer of ${path}`
    if (cause) config.place?.get('primaryKey').fail(cause)
    return `No field is known to be the key. To make it a resource: ${remedy}`
  }
  // A get may also answer a tombstone of a few fields, which should not make every field doubtful.
  const isTombstone = (one: Schema): boolean =>
    one !== rows?.schema && fieldsOf(one).has('deleted') && fieldsOf(one).size <= 3
  const living = variantsOf(whole).filter((one) => !isTombstone(one))
  const scope = scopeOf(collection, config, fieldAt(whole, found.key[0] ?? [])?.schema ?? UNKNOWN)
  return {
    collection,
    config,
    url: urlOf(collection, found.key),
    schema: living.length === 1 ? (living[0] ?? whole) : whole,
    item,
    rows,
    key: found.key,
    scoped: scope.scoped,
    forms: [...new Set(forms.flatMap(variantsOf))],
    nouns: new Set([nounOf(lastLiteral(path)), ...forms.flatMap(subjectsOf)]),
    reasons: [...found.reasons, ...scope.reasons],
  }
}

export const canBeGot = ({ item, collection }: Entity): boolean => !!item && !!collection.onItem.GET

/** Whether `entity` is only another way to reach what `other` holds, and so should have no table of its own. */
function isViewOf(entity: Entity, other: Entity): boolean {
  if (entity === other || !canBeGot(other)) return false
  // The members of a team are users, and removing one deletes no user.
  const isAkin = entity.forms
    .flatMap(subjectsOf)
    .some((subject) => other.forms.flatMap(subjectsOf).includes(subject))
  if (!canBeGot(entity) || !isAkin) return isAkin
  if (!entity.forms.some((form) => other.forms.includes(form))) return false

  const [path, otherPath] = [entity.collection.path, other.collection.path]
  if (!entity.rows && isWithin(path, otherPath) && patternOf(path) !== patternOf(otherPath)) return true
  // `/users/{id}/posts` is a part of `/posts` if a post names its user.
  const parent = nounOf(lastLiteral(parentOf(path)))
  return (
    paramsIn(path).length > 0 &&
    !paramsIn(otherPath).length &&
    nounOf(lastLiteral(path)) === nounOf(lastLiteral(otherPath)) &&
    String(entity.key) === String(other.key) &&
    [...fieldsOf(entity.schema).keys()].some((name) => [parent, `${parent}id`].includes(nounOf(name)))
  )
}

/** Also gives, by the pattern of each path, why a collection is no resource. */
export function findEntities(
  collections: readonly Collection[],
  config: Config,
): { entities: Entity[]; refusals: Map<string, string> } {
  const nouns = new Set(
    collections.filter(({ itemPath }) => itemPath).map(({ path }) => nounOf(lastLiteral(path))),
  )
  const refusals = new Map<string, string>()
  const refuse = ({ path, itemPath = path, onList }: Collection, reason: string): [] => {
    refusals.set(patternOf(itemPath), reason)
    if (onList.GET && !refusals.has(patternOf(path))) refusals.set(patternOf(path), reason)
    return []
  }
  const candidates = collections.flatMap((collection) => {
    const own = config.resources.get(patternOf(collection.path)) ?? {}
    const outcome = own ? toEntity(collection, own, nouns) : 'The config says that it is no resource'
    return typeof outcome === 'string' ? refuse(collection, outcome) : (outcome ?? [])
  })
  const outermostFirst = candidates.toSorted((a, b) => a.collection.path.length - b.collection.path.length)
  const entities = candidates.flatMap((entity) => {
    const home = entity.config.place ? undefined : outermostFirst.find((other) => isViewOf(entity, other))
    if (!home) return entity
    const remedy = hint('resources', entity.collection.path, {})
    return refuse(
      entity.collection,
      `Its entities are those of ${home.collection.path}. To give it a resource of its own: ${remedy}`,
    )
  })
  return { entities, refusals }
}
