// Which field of an entity goes in its URL. The rules run from the strongest evidence to the weakest.
import type { Operation, Param, Schema } from '../read/model.ts'
import { isRecord } from '../read/node.ts'
import { lastLiteral } from './paths.ts'
import { areCompatible, fieldsOf, fieldsWithin, isScalar, type Path } from './shapes.ts'
import { flat, nounOf, stem, wordsOf } from './words.ts'

export interface KeyQuestion {
  readonly param: Pick<Param, 'name' | 'schema'>
  readonly entity: Schema
  readonly path: string
  readonly get: Operation | undefined
  /** The stems of the words that the entity goes by, in its path and its schemas' names. */
  readonly ownWords: ReadonlySet<string>
  /** The nouns of all the document's collections. */
  readonly nouns: ReadonlySet<string>
}

export interface FoundKey {
  readonly at: Path
  readonly reason: string
}

/** Fields that commonly address an entity, the likeliest first. */
const HANDLES = ['id', 'uuid', 'login', 'username', 'handle', 'slug', 'key', 'code', 'sha', 'hash', 'name']
/** Names that a param and its field may each have one of. */
const SYNONYMS = [
  ['login', 'username', 'handle'],
  ['number', 'index', 'iid', 'num', 'no'],
  ['sha', 'hash'],
]
/** Words for "whatever identifies it". */
const VAGUE = /^(id|pk|uuid|guid|uid|identifier|key|token|ref)$/

function finder({ entity, param }: KeyQuestion) {
  const scalars = fieldsWithin(entity, 2).filter(({ field }) => isScalar(field.schema))
  return (wanted: string, { anyKind = false } = {}): Path | undefined =>
    scalars.find(
      ({ path, field }) =>
        path.map(flat).join('.') === wanted && (anyKind || areCompatible(field.schema, param.schema)),
    )?.path
}

/** The field whose example ends the example of the entity's own URL. */
function byExample({ entity, path, get }: KeyQuestion): Path | undefined {
  const given = get?.successes[0]?.content?.example
  const values = [...fieldsOf(entity)].map(([name, { example }]) => ({
    name,
    value: String((isRecord(given) && name in given ? given[name] : example) ?? ''),
  }))
  const endsUrl = (value: string): boolean =>
    /^[^/]+$/.test(value) && values.some((url) => url.value.endsWith(`/${lastLiteral(path)}/${value}`))
  const names = values.filter(({ value }) => endsUrl(value)).map(({ name }) => name)
  const name = HANDLES.find((handle) => names.includes(handle)) ?? names[0]
  return name === undefined ? undefined : [name]
}

export function findKey(question: KeyQuestion): FoundKey | undefined {
  const { param, ownWords, nouns } = question
  const find = finder(question)
  const words = wordsOf(param.name)
  const [subject, last = ''] = [words.slice(0, -1), words.at(-1)]
  const isOwn = (some: string[]): boolean =>
    some.some((word) => ownWords.has(stem(word))) || ownWords.has(nounOf(some.join('')))
  // In `/profiles/{user_id}`, the profile's own id is not the param.
  const isForeign =
    subject.length > 0 && VAGUE.test(last) && !isOwn(subject) && nouns.has(nounOf(subject.join('')))
  const first = (names: string[], options?: { anyKind: boolean }): Path | undefined =>
    names.map((name) => find(name, options)).find(Boolean)
  const endings = isForeign ? [] : words.slice(1).map((_, index) => words.slice(index + 1).join(''))
  const isVague = !isForeign && VAGUE.test(last)

  const rules: [string, () => Path | undefined][] = [
    ['has its name', () => find(flat(param.name), { anyKind: words.length === 1 })],
    ['is in the object that it names', () => find(`${subject.join('')}.${last}`)],
    ['ends its name', () => first(endings) ?? first([flat(param.name), ...endings], { anyKind: true })],
    ['has its name, in the metadata', () => first([`metadata.${last}`, `meta.${last}`])],
    ['is what the examples show there', () => byExample(question)],
    [
      'has its name, after that of the entity',
      () =>
        first(
          [...ownWords].map((word) => word + last),
          { anyKind: true },
        ),
    ],
    [
      'abbreviates its name',
      () => (subject.length ? find(subject.map((word) => word[0]).join('') + last) : undefined),
    ],
    [
      'means the same',
      () => first(SYNONYMS.find((names) => names.includes(flat(param.name)) || names.includes(last)) ?? []),
    ],
    [
      'is the id, and the param names no other field',
      () => (isVague ? first(['id', 'uuid'], { anyKind: true }) : undefined),
    ],
    [
      'is the likeliest field of its type, and the param is named after the entity',
      () => (isOwn([last]) ? first(HANDLES) : undefined),
    ],
  ]
  for (const [why, rule] of rules) {
    const at = rule()
    if (at) return { at, reason: `{${param.name}} is "${at.join('.')}", which ${why}` }
  }
}
