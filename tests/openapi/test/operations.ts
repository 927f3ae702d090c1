// Calls every operation of a document through its generated client, with arguments made up from the document alone.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { sample } from 'openapi-sampler'
import type { Generated } from './generated.ts'

const require = createRequire(join(import.meta.dirname, '../../../packages/openapi/package.json'))
const { parseYaml } = await import(require.resolve('@redocly/openapi-core'))

export const readDocument = (file: string): any =>
  (file.endsWith('.json') ? JSON.parse : parseYaml)(readFileSync(file, 'utf8'))

export const follow = (document: any, value: any): any =>
  value?.$ref
    ? follow(
        document,
        value.$ref
          .split('/')
          .slice(1)
          .reduce((at: any, step: string) => at?.[decodeURIComponent(step).replaceAll('~1', '/')], document),
      )
    : value

function argumentsFor(document: any, method: string, path: string) {
  const item = follow(document, document.paths[path])
  const operation = item[method.toLowerCase()]
  const params = [...(item.parameters ?? []), ...(operation.parameters ?? [])].map((one) =>
    follow(document, one),
  )
  const make = (schema: any, skipNonRequired = true) =>
    sample(schema, { skipNonRequired, skipReadOnly: true, quiet: true }, document)
  const valueOf = (param: any) =>
    param.type === 'file' ? new Blob(['file']) : make(param.schema ?? { ...param, required: undefined })
  const isList = (param: any) => (follow(document, param.schema) ?? param).type === 'array'
  // Optional lists are sent too, since their spelling is what a client is likeliest to get wrong.
  const valuesIn = (place: string) =>
    Object.fromEntries(
      params
        .filter((one) => one.in === place && (one.required || isList(one)))
        .map((one) => [one.name, valueOf(one)]),
    )

  const offers = follow(document, operation.requestBody)?.content ?? {}
  const schema =
    (offers['application/json'] ?? Object.values<any>(offers)[0])?.schema ??
    params.find((one) => one.in === 'body')?.schema
  // With only its required fields, a sample may match more than one of `oneOf`.
  const body = schema
    ? make(schema, !schema.oneOf)
    : params.some((one) => one.in === 'formData')
      ? valuesIn('formData')
      : undefined
  const inPath = valuesIn('path')
  return {
    values: Array.from(path.matchAll(/\{(.+?)\}/g), ([, name]) => inPath[name!] ?? 'x'),
    query: valuesIn('query'),
    headers: Object.fromEntries(
      Object.entries(valuesIn('header')).map(([name, value]) => [name, String(value)]),
    ),
    body: method === 'GET' ? undefined : body,
  }
}

const paramsIn = (url: string) =>
  Array.from(url.matchAll(/(?<=[/=(,.']):(\w+)|\{(\w+)\}/g), ([, a, b]) => (a ?? b)!)

const zip = (names: string[], values: unknown[]) =>
  Object.fromEntries(names.map((name, index) => [name, values[index]]))

/** Returns the path that the request should have, and the call. */
export function call(api: any, { code }: Generated, document: any, use: any): [string, Promise<unknown>] {
  const { values, query, headers, body } = argumentsFor(document, use.method, use.path)
  const unfilled = [...values]
  const path = use.path.replace(/\{.+?\}/g, () => encodeURIComponent(unfilled.shift()))
  const start = code.indexOf(`export const ${use.export} =`)
  const source = code.slice(start, code.indexOf('\n\n', start))
  const options = { headers, store: false, retry: false }

  if (use.as === 'endpoint') {
    const params = { ...zip(paramsIn(/url: "(.*)"/.exec(source)![1]!), values), ...query }
    const field = /\bbody: "(\w+)"/.exec(source)?.[1]
    const isBare = !values.length && !/\bquery: \[/.test(source) && use.method !== 'GET'
    return [
      path,
      api[use.export].call(isBare ? body : { ...params, ...(field ? { [field]: body } : body) }, options),
    ]
  }

  const resource = api[use.export]
  const { url, primaryKey, keyFields = [primaryKey], serialize, routes } = resource.config
  const parents = paramsIn(url)
  const own = values.slice(parents.length)
  const id = keyFields.length > 1 && own.length ? resource.getIdFromResource(zip(keyFields, own)) : own[0]
  const handlers = resource
    .at(zip(parents, values))
    .getApiHandlers()
    .with({ ...options, params: query })
  const fields =
    use.as === 'handler' && /\bserialize:/.test(source) && serialize
      ? (Object.values(body ?? {})[0] ?? {})
      : (body ?? {})
  const args = routes[use.name]
    ? [id, ...own.slice(Math.max(1, keyFields.length)), ...(body === undefined ? [] : [body])]
    : { list: [], create: [fields], put: [id, fields], patch: [id, fields] }[use.name as string]
  return [path, handlers[use.name](...(args ?? [id]))]
}
