import type { Endpoint } from '../infer/endpoints.ts'
import type { Route } from '../infer/handlers.ts'
import { queryOf } from '../infer/paths.ts'
import { labelOf, type Content, type Field, type Operation } from '../read/model.ts'
import { pagingParams, printPagination, printParseList, printUnwrap } from './lists.ts'
import type { Printer } from './printer.ts'
import { block, comment, key, literal } from './text.ts'
import { union } from './types.ts'

const PURE = '/* @__PURE__ */'
const RAW_TYPES: Partial<Record<Content['format'], string>> = { text: 'string', binary: 'Blob' }

/** The format that an endpoint reads its answers in. */
const formatOf = ({ successes }: Operation): Content['format'] =>
  successes.find(({ content }) => content)?.content?.format ?? 'json'

export function printAnswer(operation: Operation, name: string, { types }: Printer): string {
  const { successes } = operation
  const raw = RAW_TYPES[formatOf(operation)]
  if (raw) return raw
  if (!successes.some(({ content }) => content))
    return successes.length && successes.every(({ status }) => status === '204') ? 'void' : 'unknown'
  return union(
    successes.map(({ content }) => (content ? types.hoist(content.schema, `${name} Response`) : 'undefined')),
  )
}

export const printBody = ({ body }: Operation, name: string, { types }: Printer): string | undefined =>
  body && (RAW_TYPES[body.format] ?? types.body(body.schema, `${name} Body`))

export function printInvalidates(write: Endpoint | Route, { plan }: Printer): string | undefined {
  const names = plan.madeStaleBy(write).map((one) => plan.nameOf(one))
  return names.length ? `() => [${names.join(', ')}]` : undefined
}

function printArgument(
  { operation, url, bodyField, into }: Endpoint,
  name: string,
  printer: Printer,
): string {
  const { types } = printer
  const filled = pagingParams(into?.dataType === 'list' ? into.listing : undefined)
  const inPath = [...url.names].map(([param, field]): [string, Field] => [
    field,
    operation.params.find((one) => one.in === 'path' && one.name === param) ?? {
      schema: { kind: 'string' },
      required: true,
    },
  ])
  const inQuery = queryOf(operation).map((one): [string, Field] => [
    one.name,
    { ...one, required: one.required && !filled.includes(one.name) },
  ])
  const fields = [...inPath, ...inQuery]
  const body = printBody(operation, name, printer)
  const bodyMember =
    bodyField === undefined ? [] : [`${key(bodyField)}${operation.body?.required ? '' : '?'}: ${body}`]
  const params = fields.length
    ? types.declare(`${name} Params`, types.members(fields, bodyMember), true)
    : undefined
  const parts = [params, bodyField === undefined && body && `(${body})`].filter(Boolean)
  const isOptional = !operation.body?.required && fields.every(([, { required }]) => !required)
  return union([...(parts.length ? [parts.join(' & ')] : []), ...(isOptional ? ['void'] : [])])
}

export function printEndpoint(endpoint: Endpoint, printer: Printer): string {
  const { operation, into, wire, kind } = endpoint
  const name = printer.plan.nameOf(endpoint)
  const argument = printArgument(endpoint, name, printer)
  const givesHeaders = wire.method === 'HEAD'
  const data = into
    ? `${printer.entityTypes.get(into.entity)}, ${literal(into.dataType)}`
    : givesHeaders
      ? 'Record<string, string>'
      : printAnswer(operation, name, printer)
  const client = printer.client(wire)
  const method = wire.method ? 'GET' : operation.method
  const format = formatOf(operation)
  const pagination = into?.dataType === 'list' && printPagination(into.listing, into.entity.key, printer)
  const unwrap = into && (into.dataType === 'list' ? printParseList(into.listing) : printUnwrap([into.at]))
  const options = block({
    name: literal(name),
    method: method !== 'GET' && literal(method),
    kind: (kind === 'read') !== (method === 'GET') && literal(kind),
    url: literal(endpoint.server + endpoint.url.template),
    client: client === 'client' ? client : `${PURE} ${client}`,
    responseType: !givesHeaders && RAW_TYPES[format] && literal(format === 'text' ? 'text' : 'blob'),
    into: into && printer.plan.nameOf(into.entity),
    dataType: into && literal(into.dataType),
    summaries: into?.summaries && 'true',
    parseResponse: givesHeaders ? '(_, { headers }) => headers' : unwrap,
    pagination: pagination && `${PURE} ${pagination}`,
    invalidates: printInvalidates(endpoint, printer),
  })
  const docs = { ...operation, description: operation.description || `\`${labelOf(operation)}\`` }
  return `${comment(docs, printer.tags([operation], name))}export const ${name} = ${PURE} ${printer.use('createEndpoint')}<${data}, ${argument}>(${options})`
}
