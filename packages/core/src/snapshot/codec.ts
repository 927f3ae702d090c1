import type { ValueCodec } from '../config/cache.ts'
import { invalid } from '../error.ts'
import type { Runtime } from '../requests/runtime.ts'
import { isObject, isPlain, mapFields, onePer } from '../values.ts'

export type Codecs = Readonly<Record<string, ValueCodec>>

const builtInCodecs: Codecs = {
  Date: { is: (value) => value instanceof Date, encode: Number, decode: (time: number) => new Date(time) },
  URL: { is: (value) => value instanceof URL, encode: String, decode: (href: string) => new URL(href) },
  Map: {
    is: (value) => value instanceof Map,
    encode: (map: Map<unknown, unknown>) => [...map],
    decode: (entries: [unknown, unknown][]) => new Map(entries),
  },
  Set: {
    is: (value) => value instanceof Set,
    encode: (set: Set<unknown>) => [...set],
    decode: (items: unknown[]) => new Set(items),
  },
  BigInt: {
    is: (value) => typeof value === 'bigint',
    encode: String,
    decode: (text: string) => BigInt(text),
  },
  Number: {
    is: (value) => typeof value === 'number',
    encode: (value) => (value === 0 ? '-0' : String(value)),
    decode: Number,
  },
  Undefined: { is: (value) => value === undefined, encode: () => 0, decode: () => undefined },
}

export const codecsOf = /* @__PURE__ */ onePer(({ options }: Runtime): Codecs => ({
  ...options.codecs,
  ...builtInCodecs,
}))

/** A value that JSON cannot hold becomes `{ $rw: [codec, encoded] }`. */
const TAG = '$rw'

export function encode(value: unknown, codecs: Codecs, depth = 0): unknown {
  if (depth > 1100) throw invalid('A value that holds a cycle cannot be saved')
  const inner = (item: unknown): unknown => encode(item, codecs, depth + 1)
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
  if (Number.isFinite(value) && !Object.is(value, -0)) return value
  if (Array.isArray(value)) return value.map(inner)
  if (isPlain(value)) {
    const fields = mapFields(value, inner)
    // Data that looks like a tag is wrapped in one.
    return TAG in value ? { [TAG]: ['', fields] } : fields
  }
  for (const name in codecs)
    if (codecs[name]!.is(value)) return { [TAG]: [name, inner(codecs[name]!.encode(value))] }
  throw invalid(
    `A ${(value as object).constructor.name} cannot be saved. Describe it in the cache's \`codecs\``,
  )
}

export function decode(value: unknown, codecs: Codecs): unknown {
  const inner = (item: unknown): unknown => decode(item, codecs)
  if (Array.isArray(value)) return value.map(inner)
  if (!isObject(value)) return value
  if (!(TAG in value)) return mapFields(value, inner)
  const [name, encoded] = value[TAG] as [string, never]
  if (!name) return mapFields(encoded, inner)
  if (!Object.hasOwn(codecs, name))
    throw invalid(`The saved data holds a ${name}, which the cache's \`codecs\` lack`)
  return codecs[name]!.decode(inner(encoded))
}
