// What a generated module carries with it, each only if it is used. It needs nothing of this package to run.

export const TYPE_HELPERS = {
  Without: `/** Unlike \`Omit\`, it keeps the members of a union apart. */
type Without<Type, Keys> = { [Key in keyof Type as Exclude<Key, Keys>]: Type[Key] }`,
  WithRelations: `/** An entity as the cache gives it, where that differs from what the server sends. */
type WithRelations<Sent, Relations> = { [Key in keyof Sent as Exclude<Key, keyof Relations>]: Sent[Key] } & Relations`,
  Related: `/** A related entity that is only its key until it has loaded. \`include\` loads it. */
type Related<Entity, Key extends keyof Entity> = Pick<Entity, Key> & Partial<Entity>`,
}

export const ADAPT_NAMES = ['adapt', 'toWire', 'toPairs', 'encodeBody', 'isFields']

export const ADAPT = `/** How requests differ from the default: JSON bodies, and arrays as \`a=1&a=2\`. */
interface Wire {
  /** A verb that an endpoint cannot name. */
  method?: string
  /** The fields of the argument that fill a \`{param}\` in the middle of a segment. */
  path?: string[]
  /** The fields of a write's argument that go in the query. */
  query?: string[]
  /** The field of the argument that is the body, or \`false\` if there is no body. */
  body?: string | false
  /** The media types of answers. */
  accept?: string
  /** The media type of bodies, by verb. */
  media?: Record<string, string>
  /** By field, the delimiter of an array, or \`indexed\` for \`a[0]=1&a[1]=2\`. */
  arrays?: Record<string, string>
}

/** The client, with each request put as the server wants it. */
function adapt(wire: Wire): typeof client {
  const adapted = (...args: Parameters<typeof client>) => (request: NetworkRequest) => client(...args)(toWire(request, wire))
  return Object.assign(adapted, client)
}

function toWire(request: NetworkRequest, wire: Wire): NetworkRequest {
  const { path = [], query = [], arrays = {} } = wire
  const given = isFields(request.body) ? request.body : {}
  const params = { ...request.queryParams, ...Object.fromEntries([...path, ...query].filter((name) => given[name] !== undefined).map((name) => [name, given[name]])) }
  const fields = Object.fromEntries(Object.entries(given).filter(([name]) => !path.includes(name) && !query.includes(name)))

  let url = request.url.replace(/\\?.*/, '')
  const pairs = new URLSearchParams(request.url.slice(url.length))
  const queryParams: Record<string, unknown> = {}
  for (const name of path) {
    const value = String(params[name] ?? '')
    if (/^\\.*$/.test(value)) throw new RestError('invalid', \`the URL param "\${name}" is missing\`, { outcome: 'unsent' })
    url = url.replace(\`{\${name}}\`, encodeURIComponent(value))
  }
  for (const [name, value] of Object.entries(params)) {
    const isStyled = Array.isArray(value) && typeof arrays[name] === 'string'
    const spelt = path.includes(name) ? [] : toPairs(name, value, arrays[name])
    // A client with an array format of its own builds the query from these again.
    Object.assign(queryParams, isStyled || !spelt.length ? Object.fromEntries(spelt) : { [name]: value })
    if (!isStyled && !path.includes(name) && !query.includes(name)) continue
    pairs.delete(name)
    for (const [key, text] of spelt) pairs.append(key, text as string)
  }
  const search = String(pairs).replace(/\\+/g, '%20')

  const body = wire.body === undefined ? (isFields(request.body) ? fields : request.body) : wire.body ? fields[wire.body] : undefined
  const type = body === undefined ? undefined : wire.media?.[request.method]
  return {
    ...request,
    method: (wire.method ?? request.method) as NetworkRequest['method'],
    url: search ? \`\${url}?\${search}\` : url,
    queryParams,
    headers: { ...(wire.accept && { accept: wire.accept }), ...(type && { 'content-type': type }), ...request.headers },
    body: encodeBody(body, type, arrays),
  }
}

function encodeBody(body: unknown, type: string | undefined, arrays: Record<string, string>): unknown {
  if (!type || !isFields(body)) return body
  const fields = Object.entries(body)
  if (type.startsWith('application/x-www-form-urlencoded'))
    return new URLSearchParams(fields.flatMap(([name, value]) => toPairs(name, value, arrays[name])) as [string, string][])
  if (!type.startsWith('multipart/')) return body
  const form = new FormData()
  for (const [name, value] of fields) {
    // Unless the document says otherwise, an object is one part, in JSON.
    const part = isFields(value) ? JSON.stringify(value) : value
    for (const [key, one] of toPairs(name, part, arrays[name])) form.append(key, one)
  }
  return form
}

function toPairs(name: string, value: unknown, style?: unknown): [string, string | Blob][] {
  if (value === undefined) return []
  if (Array.isArray(value) && style !== 'indexed' && !value.some(isFields)) {
    if (typeof style !== 'string') return value.flatMap((item) => toPairs(name, item))
    return value.length ? [[name, value.join(style)]] : []
  }
  if (Array.isArray(value) || isFields(value))
    return Object.entries(value).flatMap(([key, item]) => toPairs(\`\${name}[\${key}]\`, item, 'indexed'))
  return [[name, value instanceof Blob ? value : value instanceof Date ? value.toISOString() : String(value ?? '')]]
}

function isFields(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}`
