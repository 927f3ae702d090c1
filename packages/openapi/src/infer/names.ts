import type { Operation } from '../read/model.ts'
import type { Route } from './handlers.ts'
import { literalsOf, paramsIn } from './paths.ts'
import { isPlural, singular, wordsOf } from './words.ts'

const KEYWORDS =
  'arguments await break case catch class const continue debugger default delete do else enum eval export extends false finally for function if implements import in instanceof interface let new null package private protected public return static super switch this throw true try typeof undefined var void while with yield'.split(
    ' ',
  )

const capitalize = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase())

const asIdentifier = (text: string): string =>
  text.replace(/\P{ID_Continue}/gu, '').replace(/^(?!\p{ID_Start})/u, '_')

export const camelCase = (text: string): string =>
  asIdentifier(
    wordsOf(text)
      .map((word, index) => (index ? capitalize(word) : word))
      .join(''),
  )

/** A name that is one already keeps its spelling, as `HTTPError` does. */
export const pascalCase = (text: string): string =>
  asIdentifier((text.match(/[\p{L}\p{Nd}]+/gu) ?? []).map(capitalize).join(''))

/** Hands out identifiers, each once. */
export class Names {
  readonly #taken: Set<string>

  constructor(reserved: Iterable<string> = []) {
    this.#taken = new Set([...KEYWORDS, ...reserved])
  }

  has(name: string): boolean {
    return this.#taken.has(name)
  }

  /** The first of these that is free, or else the last with a number. */
  take(...choices: string[]): string {
    let name = choices.find((choice) => !this.#taken.has(choice))
    for (let number = 2; name === undefined || this.#taken.has(name); number++)
      name = `${choices.at(-1)}${number}`
    this.#taken.add(name)
    return name
  }
}

/** Gives each thing the first of its choices that no other thing could have, or that it has nothing longer than. */
export function distinctNames<T>(
  choices: ReadonlyMap<T, readonly string[]>,
  names: Names,
  suffix: string,
): Map<T, string> {
  const wanted = new Map<string, number>()
  for (const name of [...choices.values()].flatMap((own) => [...new Set(own)]))
    wanted.set(name, (wanted.get(name) ?? 0) + 1)
  const shortestFirst = [...choices].sort(([, a], [, b]) => a.length - b.length)
  return new Map(
    shortestFirst.map(([thing, own]) => {
      const longest = own.at(-1) ?? '_'
      return [thing, names.take(...own.filter((name) => wanted.get(name) === 1), longest, longest + suffix)]
    }),
  )
}

/** `comments`, then `issueComments`, then `repoIssueComments`. Versions count only where they tell paths apart. */
export function resourceNames(path: string, all: readonly string[]): string[] {
  const isNoise = (segment: string): boolean => /^(apis?|rest|v\d[\w.]*|\d[\d.]*)$/i.test(segment)
  const telling = (one: string): string[] => literalsOf(one).filter((segment) => !isNoise(segment))
  const hasTwin = all.some((other) => other !== path && String(telling(other)) === String(telling(path)))
  const segments = hasTwin ? literalsOf(path).filter((segment) => !/^apis?$/.test(segment)) : telling(path)
  const words = segments.map((segment, index) =>
    index < segments.length - 1 && path.includes(`${segment}/{`) ? singular(segment) : segment,
  )
  const names = [...words.map((_, index) => words.slice(-index - 1)), segments].map((some) =>
    camelCase(some.join(' ') || 'items'),
  )
  // A last word such as `custom` or `history` says little by itself.
  return [...new Set(names.slice(words.length > 1 && !isPlural(words.at(-1) ?? '') ? 1 : 0))]
}

export function endpointName({ id, method, path }: Operation): string {
  // Some frameworks make an id unique by adding the path and the verb to the name of the function.
  const padding = `${path.replace(/\W/g, '_')}_${method.toLowerCase()}`
  const given = id?.endsWith(padding) ? id.slice(0, -padding.length) : id
  if (given && wordsOf(given).length) return camelCase(given)
  const last = path.endsWith('}') ? ` by ${paramsIn(path).at(-1)}` : ''
  return camelCase(`${method} ${literalsOf(path).join(' ')}${last}`)
}

const ON_THE_ITEM: Readonly<Record<string, string>> = {
  PUT: 'replace',
  PATCH: 'update',
  POST: 'post',
  DELETE: 'destroy',
}

/** `lock` and `deleteLock`, or `postLabels` and `deleteLabel`. */
export function routeName({ operation: { method, path }, segments }: Route, all: readonly Route[]): string {
  const wordsIn = (some: readonly string[]): string => some.filter((one) => !paramsIn(one).length).join(' ')
  const words = wordsIn(segments)
  if (!words) return ON_THE_ITEM[method] ?? 'call'
  const rivals = all.filter(
    (route) => wordsIn(route.segments) === words && route.operation.method !== 'DELETE',
  )
  if (method !== 'DELETE' && rivals.length === 1 && !isPlural(words)) return camelCase(words)
  return camelCase(`${method} ${/\}\/?$/.test(path) ? singular(words) : words}`)
}
