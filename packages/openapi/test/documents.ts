// A short way to write OpenAPI documents.

const named = (type: string) => (/^[a-z]+$/.test(type) ? { type } : { $ref: `#/components/schemas/${type}` })

/** `'string'`, `'User'`, `['User']` and `{ id: 'integer', 'name?': 'string' }` are schemas. `raw` escapes this. */
export function schema(short: any): any {
  if (typeof short === 'string') return named(short)
  if (Array.isArray(short)) return { type: 'array', items: schema(short[0]) }
  if (short instanceof Raw) return short.value
  const names = Object.keys(short)
  return {
    type: 'object',
    required: names.filter((name) => !name.endsWith('?')),
    properties: Object.fromEntries(names.map((name) => [name.replace(/\?$/, ''), schema(short[name])])),
  }
}

class Raw {
  constructor(public value: unknown) {}
}

export const raw = (value: unknown) => new Raw(value)
export const either = (...members: unknown[]) => raw({ anyOf: members.map(schema) })

const content = (short: unknown, type = 'application/json') => ({
  content: { [type]: { schema: schema(short) } },
})

function operation(
  path: string,
  { answer, answerType, status, body, type, query = {}, params = {}, headers, ...rest }: any,
) {
  const inPath = Array.from(path.matchAll(/\{(.+?)\}/g), ([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: schema(params[name!] ?? (/(id|number|index)$/i.test(name!) ? 'integer' : 'string')),
  }))
  const inQuery = Object.entries<any>(query).map(([name, one]) => ({
    name,
    in: 'query',
    ...(one.schema ? one : { schema: schema(one) }),
  }))
  return {
    parameters: [...inPath, ...inQuery],
    ...(body && { requestBody: { required: true, ...content(body, type) } }),
    ...rest,
    responses: {
      [status ?? (answer ? 200 : 204)]: {
        description: '',
        headers,
        ...(answer && content(answer, answerType)),
      },
      ...rest.responses,
    },
  }
}

/** Operations are keyed as `'GET /users'`. One that is only a name or an array is its answer. */
export function document(operations: Record<string, any>, schemas: Record<string, unknown> = {}) {
  const paths: any = {}
  for (const [label, one] of Object.entries(operations)) {
    const [method, path] = label.split(/ (.*)/s) as [string, string]
    const isAnswer = typeof one === 'string' || Array.isArray(one)
    paths[path] = {
      ...paths[path],
      [method.toLowerCase()]: operation(path, isAnswer ? { answer: one } : one),
    }
  }
  const components = {
    schemas: Object.fromEntries(Object.entries(schemas).map(([name, one]) => [name, schema(one)])),
  }
  return { openapi: '3.1.0', info: { title: 'Test', version: '1' }, paths, components }
}

/** The list and the get of a collection. */
export const readable = (path: string, name: string, param = 'id') => ({
  [`GET ${path}`]: [name],
  [`GET ${path}/{${param}}`]: name,
})

export const User = { id: 'integer', name: 'string', email: 'string', 'bio?': 'string' }
