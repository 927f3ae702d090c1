import { clone, isObject, setField, withClassOf, type Fields } from '../values.ts'

export type Path = readonly string[]

export function getPath(object: unknown, path: Path): unknown {
  for (let index = 0; index < path.length; index++)
    object = isObject(object) ? object[path[index]!] : undefined
  return object
}

export function omit(object: Fields, omitted: string): Fields {
  const rest: Fields = {}
  for (const field in object) if (field !== omitted) setField(rest, field, object[field])
  return withClassOf(object, rest)
}

/** Sets a value in `object` itself, and copies the nested objects on the way to it. */
export function setPath(object: Fields, path: Path, value: unknown): void {
  const last = path.length - 1
  for (let index = 0; index < last; index++)
    object = object[path[index]!] = { ...(object[path[index]!] as Fields | undefined) }
  object[path[last]!] = value
}

export const omitPath = (object: Fields, [field, ...rest]: Path): Fields =>
  rest.length
    ? Object.assign(clone(object), { [field!]: omitPath(object[field!] as Fields, rest) })
    : omit(object, field!)
