import { arrayStyleOf, chooseMedia, readContent, toContent } from './content.ts'
import type { Api, ArrayStyle, Body, Operation, Param, Response } from './model.ts'
import { isRecord, type Node } from './node.ts'
import { docsOf, Schemas } from './schemas.ts'

const METHODS = /^(get|put|post|patch|delete|head|options|trace)$/
const PLACES = /^(path|query|header|cookie|body|formData)$/

/** One operation as it stands in the document, with all that it inherits. */
interface Site {
  readonly root: Node
  readonly operation: Node
  readonly params: readonly Node[]
  readonly schemas: Schemas
}

const withoutExtensions = (node: Node): [string, Node][] =>
  node.entries().filter(([key]) => !key.startsWith('x-'))

const objectAt = (node: Node, what: string): Node =>
  isRecord(node.value) ? node.follow() : node.expected(what)

/** An operation's own parameters replace those of its path that have the same name and place. */
function paramsOf(...owners: Node[]): Node[] {
  const params = new Map<string, Node>()
  for (const one of owners.flatMap((owner) => owner.get('parameters').items())) {
    const param = objectAt(one, 'a parameter')
    const name = param.text('name') ?? param.fail('the parameter has no "name"')
    if (!PLACES.test(param.text('in') ?? '')) param.get('in').expected('path, query, header or cookie')
    params.set(`${param.text('in')} ${name}`, param)
  }
  return [...params.values()]
}

function toParam(name: string, place: string, about: Node, schema: Node, schemas: Schemas): Param {
  const limits = schema.follow()
  const field = schemas.field(schema, place === 'path' || about.is('required'))
  return {
    ...field,
    description: about.text('description') ?? field.description,
    deprecated: about.is('deprecated'),
    name,
    in: place as Param['in'],
    default: limits.get('default').value,
    minimum: limits.number('minimum'),
    maximum: limits.number('maximum'),
  }
}

function readParam(node: Node, schemas: Schemas): Param[] {
  const name = node.text('name') ?? ''
  const place = node.text('in') ?? ''
  // Swagger 2 has the schema's keywords on the parameter. One with `content` is sent as the text that is given.
  const schema = node.get('schema').exists ? node.get('schema') : node
  const arrayStyle = arrayStyleOf(node)
  const properties = schema.follow().get('properties')
  // An object in the default style sends each field as a parameter, and never its own name.
  if (place === 'query' && properties.exists && !arrayStyle)
    return properties.entries().map(([key, one]) => toParam(key, place, one, one, schemas))
  const param = { ...toParam(name, place, node, schema, schemas), arrayStyle }
  return [node.get('content').exists ? { ...param, schema: { kind: 'string' } } : param]
}

/** Swagger 2's `consumes` or `produces`. */
function mediaTypes({ root, operation }: Site, key: string): string[] {
  const listed = (operation.get(key).exists ? operation : root).get(key).items()
  return listed.length ? listed.map(({ value }) => String(value)) : ['application/json']
}

function stylesOf(fields: readonly (readonly [string, Node])[]): Map<string, ArrayStyle> {
  const styles = new Map<string, ArrayStyle>()
  for (const [name, node] of fields) {
    const style = arrayStyleOf(node)
    if (style) styles.set(name, style)
  }
  return styles
}

function readSwaggerBody(site: Site): Body | undefined {
  const { params, schemas } = site
  const types = mediaTypes(site, 'consumes')
  const whole = params.find((param) => param.text('in') === 'body')
  const content = whole && toContent(types, () => whole.get('schema'), schemas)
  if (content) return { ...content, required: whole.is('required'), arrayStyles: new Map() }

  const parts = params
    .filter((param) => param.text('in') === 'formData')
    .map((param) => [param.text('name') ?? '', param] as const)
  if (!parts.length) return
  const fields = new Map(parts.map(([name, param]) => [name, schemas.field(param, param.is('required'))]))
  const hasFile = [...fields.values()].some(({ schema }) => schema.kind === 'binary')
  const isMultipart =
    hasFile || chooseMedia(types.filter((type) => /form/.test(type)))?.format === 'multipart'
  return {
    mediaType: isMultipart ? 'multipart/form-data' : 'application/x-www-form-urlencoded',
    format: isMultipart ? 'multipart' : 'form',
    schema: { kind: 'object', fields },
    required: [...fields.values()].some(({ required }) => required),
    arrayStyles: stylesOf(parts),
  }
}

function readBody(site: Site): Body | undefined {
  const body = site.operation.get('requestBody').follow()
  const content = readContent(body, site.schemas)
  if (!content) return readSwaggerBody(site)
  const encoding = body.get('content').get(content.mediaType).get('encoding')
  return { ...content, required: body.is('required'), arrayStyles: stylesOf(encoding.entries()) }
}

function readResponse(status: string, node: Node, site: Site): Response {
  const response = node.exists ? objectAt(node, 'a response') : node
  const schema = response.get('schema')
  const content = schema.exists
    ? toContent(mediaTypes(site, 'produces'), () => schema, site.schemas)
    : readContent(response, site.schemas)
  const headers = response.get('headers').entries()
  return {
    status,
    content: status === '204' ? undefined : content,
    headers: headers.map(([name]) => name.toLowerCase()),
  }
}

function serverOf(owner: Node): string | undefined {
  const server = owner.get('servers').get(0)
  const defaultOf = (whole: string, name: string): string =>
    server.get('variables').get(name).text('default') ?? whole
  const host = owner.text('host')
  const origin = host ? `${owner.get('schemes').text('0') ?? 'https'}://${host}` : ''
  const url =
    server.text('url')?.replace(/\{([^}]*)\}/g, defaultOf) ?? origin + (owner.text('basePath') ?? '')
  return url.replace(/\/$/, '') || undefined
}

function readOperation(method: string, path: string, item: Node, root: Node, schemas: Schemas): Operation {
  const operation = objectAt(item.get(method), 'an operation')
  const site: Site = { root, operation, params: paramsOf(item, operation), schemas }
  const responses = withoutExtensions(operation.get('responses')).map(([status, node]) =>
    readResponse(status, node, site),
  )
  const successes = responses.filter(({ status }) => status.startsWith('2'))
  const fallback = responses.filter(({ status }) => status === 'default')
  const server = serverOf(operation) ?? serverOf(item)
  const withoutScheme = (url?: string): string | undefined => url?.replace(/^\w+:/, '')
  const { description, deprecated } = docsOf(operation)
  return {
    method: method.toUpperCase(),
    path,
    id: operation.text('operationId'),
    description: [...new Set([operation.text('summary'), description])].filter(Boolean).join('\n\n'),
    deprecated,
    params: site.params
      .filter((param) => !/^(body|formData)$/.test(param.text('in') ?? ''))
      .flatMap((param) => readParam(param, schemas)),
    body: /^(get|head|options)$/.test(method) ? undefined : readBody(site),
    successes: successes.length ? successes : fallback,
    failures: [
      ...responses.filter(({ status }) => /^[45]/.test(status)),
      ...(successes.length ? fallback : []),
    ],
    server: withoutScheme(server) === withoutScheme(serverOf(root)) ? undefined : server,
  }
}

export function readApi(root: Node): Api {
  const schemas = new Schemas()
  const operations = withoutExtensions(root.get('paths').follow()).flatMap(([path, node]) => {
    if (!path.startsWith('/')) node.fail(`the path "${path}" does not start with a slash`)
    if (/[{}]/.test(path.replace(/\{[^{}]+\}/g, ''))) node.fail(`the path "${path}" has an unmatched brace`)
    const item = node.follow()
    const methods = item.entries().filter(([key]) => METHODS.test(key))
    return methods.map(([method]) => readOperation(method, path, item, root, schemas))
  })
  if (!operations.length) root.get('paths').fail('the document has no operations under "paths"')
  return {
    title: [root.get('info').text('title') ?? 'an OpenAPI document', root.get('info').text('version')]
      .join(' ')
      .trim(),
    server: serverOf(root),
    operations,
    schemas: schemas.finish(),
  }
}
