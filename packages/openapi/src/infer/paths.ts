import type { Operation, Param } from '../read/model.ts'

export const queryOf = (operation: Operation | undefined): Param[] =>
  operation?.params.filter((param) => param.in === 'query') ?? []

export const paramsIn = (path: string): string[] =>
  Array.from(path.matchAll(/\{([^}]+)\}/g), ([, name = '']) => name)

/** Equal for paths that differ only in the names of their params, or by a final slash. */
export const patternOf = (path: string): string => path.replace(/\{[^}]+\}/g, '{}').replace(/\/$/, '')

/** The segments that are no params, without an extension such as `.json`. */
export const literalsOf = (path: string): string[] =>
  path
    .split('/')
    .map((segment) => segment.replace(/\(.*\)|\{[^}]+\}|\.(json|xml)$/g, '').replace(/^\W+$/, ''))
    .filter(Boolean)

export const lastLiteral = (path: string): string => literalsOf(path).at(-1) ?? ''

/** The path as far as its last param, which names the parent of what follows. */
export const parentOf = (path: string): string => path.slice(0, path.lastIndexOf('}') + 1)

/** Whether `path` is `base`, or lies below it. */
export function isWithin(path: string, base: string): boolean {
  const [inner, outer] = [patternOf(path), patternOf(base)]
  return inner.startsWith(outer) && /^([/(:.]|$)/.test(inner.slice(outer.length))
}

/** Whether `path` names the parent of `other` with the same params, so that one's values can fill the other. */
export const sharesParent = (path: string, other: string): boolean =>
  `${path}/`.startsWith(`${parentOf(other)}/`)

/** A path as the `url` of a resource or endpoint. */
export interface Url {
  readonly template: string
  /** What each param of the document is called in the template. */
  readonly names: ReadonlyMap<string, string>
  /** The params where `:name` would not be seen, as in `v{major}-{minor}`. They keep their braces. */
  readonly embedded: readonly string[]
  /** Whether a param gave way to another of its name, so that other URLs call it something else. */
  readonly isRenamed: boolean
}

/** `taken` holds the names of the query params, which share one object with the path's. */
export function toUrl(path: string, taken: readonly string[] = []): Url {
  const names = new Map<string, string>()
  const embedded: string[] = []
  const escaped = path.replace(/(?<=[/=(,.']):/g, '%3A')
  const template = escaped.replace(/\{([^}]+)\}/g, (whole, param: string, at: number) => {
    let name = names.get(param)
    if (name === undefined) {
      name = param.replace(/\W+/g, '_').replace(/^(?=\d)/, '_')
      while (taken.includes(name) || [...names.values()].includes(name)) name += 'InPath'
      names.set(param, name)
    }
    if (/[/=(,.']/.test(escaped.charAt(at - 1)) && !/\w/.test(escaped.charAt(at + whole.length)))
      return `:${name}`
    embedded.push(name)
    return `{${name}}`
  })
  return { template, names, embedded, isRenamed: [...names.values()].some((name) => name.endsWith('InPath')) }
}
