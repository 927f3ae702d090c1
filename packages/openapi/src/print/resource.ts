import { HANDLERS, type Handler } from '../config.ts'
import type { Entity } from '../infer/entities.ts'
import type { Route } from '../infer/handlers.ts'
import { camelCase, Names } from '../infer/names.ts'
import { paramsIn, queryOf } from '../infer/paths.ts'
import type { Resource } from '../infer/resources.ts'
import { fieldsOf, isNullable, isScalar, isStructure } from '../infer/shapes.ts'
import { singular } from '../infer/words.ts'
import { labelOf, type Operation, type Schema } from '../read/model.ts'
import { printAnswer, printBody, printInvalidates } from './endpoint.ts'
import { pagingParams, printPagination, printParseList, printUnwrap } from './lists.ts'
import type { Printer } from './printer.ts'
import { access, block, comment, inline, key, literal } from './text.ts'
import { union } from './types.ts'

const VERBS: Record<Handler, string> = {
  list: 'GET',
  get: 'GET',
  create: 'POST',
  put: 'PUT',
  patch: 'PATCH',
  delete: 'DELETE',
}

function printKey({ key: paths }: Entity, printer: Printer): string {
  const [only = [], other] = paths
  if (other) return literal(paths.flat())
  // A key in an optional object is there all the same, or the entity could not be addressed.
  return only.length === 1
    ? literal(only[0])
    : `(entity) => ${access('entity', only, true)} as ${printer.use('Id')}`
}

function printQuery(
  operation: Operation | undefined,
  name: string,
  printer: Printer,
  filled: unknown[] = [],
): string | undefined {
  const fields = queryOf(operation).map(
    (one) => [one.name, { ...one, required: one.required && !filled.includes(one.name) }] as const,
  )
  return fields.length ? printer.types.declare(name, printer.types.members(fields), true) : undefined
}

function printRelation(
  { target, many, keyField, backField, sentAs, at }: Resource['relations'][number],
  printer: Printer,
): string {
  const options = {
    [many && keyField !== undefined ? 'idsKey' : 'foreignKey']:
      (keyField ?? backField) && literal(keyField ?? backField),
    send: sentAs !== undefined && literal('id'),
    sendAs: sentAs !== undefined && sentAs !== String(at) && literal(sentAs),
  }
  const rest = Object.values(options).some(Boolean) ? `, ${inline(options)}` : ''
  return `${printer.use(many ? 'hasMany' : 'hasOne')}(() => ${printer.plan.nameOf(target)}${rest})`
}

function printHandler({ operation, segments }: Route, typeName: string, printer: Printer): string {
  const names = new Names(['id', 'body', 'params'])
  const own = segments.flatMap(paramsIn).map((param) => ({ param, name: names.take(camelCase(param)) }))
  const query = printQuery(operation, `${typeName} Params`, printer)
  const body = printBody(operation, typeName, printer)
  const needsQuery = queryOf(operation).some(({ required }) => required)
  const typeOf = (param: string): string => {
    const declared = operation.params.find((one) => one.in === 'path' && one.name === param)
    return declared && isScalar(declared.schema) && !isNullable(declared.schema)
      ? printer.types.print(declared.schema)
      : 'Id'
  }
  const args = [
    `id: ${printer.use('Id')}`,
    ...own.map(({ param, name }) => `${name}: ${typeOf(param)}`),
    body &&
      (operation.body?.required
        ? `body: ${body}`
        : needsQuery
          ? `body: ${body} | undefined`
          : `body?: ${body}`),
    query && `params${needsQuery ? '' : '?'}: ${query}`,
  ]
  const request = {
    resourceId: 'id',
    routeParams: own.length > 0 && `[${own.map(({ name }) => name).join(', ')}]`,
    queryParams: query && 'params',
    body: body && 'body',
  }
  return `(${args.filter(Boolean).join(', ')}) => (${inline(request)})`
}

function printRoute(route: Route, resource: Resource, printer: Printer): string {
  const { operation, segments, dataType, itemAt } = route
  const name = printer.plan.nameOf(route)
  const typeName = `${singular(printer.plan.nameOf(resource.entity))} ${name}`
  const path = segments.filter((segment) => !paramsIn(segment).length).join('/')
  const answer = dataType === 'none' ? printAnswer(operation, typeName, printer) : undefined
  const isUsual = (resource.itemAt.length ? resource.itemAt : [[]]).some(
    (at) => String(at) === String(itemAt),
  )
  const unwrap = itemAt && !isUsual ? (printUnwrap([itemAt]) ?? '(body) => body') : undefined
  const options = block({
    method: literal(operation.method),
    resource: path && literal(path),
    dataType: literal(dataType),
    handler: printHandler(route, typeName, printer),
    parseResponse: answer && !/^(void|unknown)$/.test(answer) ? `(body: ${answer}) => body` : unwrap,
    invalidates: printInvalidates(route, printer),
  })
  return `${comment(operation, printer.tags([operation], typeName))}${key(name)}: ${printer.use('createRoute')}(${options})`
}

/** Core has one type for all bodies, of which a patch may give any part. */
function printInput(
  { input: { bodies }, entity }: Resource,
  noun: string,
  printer: Printer,
): string | undefined {
  if (![...bodies.values()].some(isStructure)) return
  const typeOf = (handler: Handler, schema: Schema): string =>
    isStructure(schema)
      ? printer.types.body(schema, `${handler} ${noun} Body`)
      : `Partial<${printer.entityTypes.get(entity)}>`
  const types = new Map([...bodies].map(([handler, schema]) => [handler, typeOf(handler, schema)]))

  // A patch's body has few required fields, and must not let a create pass without its own.
  const create = bodies.get('create')
  const fields = create && !isNullable(create) ? [...fieldsOf(create)] : []
  const required = fields
    .filter(([, field]) => field.required && !field.access)
    .map(([name]) => literal(name))
  if (required.length && types.has('patch') && types.get('patch') !== types.get('create'))
    types.set('patch', `((${types.get('patch')}) & Pick<${types.get('create')}, ${union(required)}>)`)
  return `${printer.use('shape')}<${union([...types.values()])}>()`
}

function printDocs({ handlers }: Resource, noun: string, printer: Printer): string {
  const lines = HANDLERS.flatMap((handler) => {
    const operation = handlers.get(handler)
    if (!operation) return []
    const summary = operation.description?.split('\n')[0]
    return `${handlers.size > 1 ? '- ' : ''}${handler}: \`${labelOf(operation)}\`${summary ? ` ${summary}` : ''}${operation.deprecated ? ' (deprecated)' : ''}`
  })
  return comment({ description: lines.join('\n') }, printer.tags([...handlers.values()], noun))
}

export function printResource(resource: Resource, printer: Printer): string {
  const { entity, handlers, listing, preset, relations, routes, input } = resource
  const name = printer.plan.nameOf(entity)
  const noun = singular(name)
  const shape = printer.use('shape')
  const params = printQuery(handlers.get('list'), `list ${name} Params`, printer, pagingParams(listing))
  const verbs = HANDLERS.map((handler) => [handler, handlers.get(handler)?.method ?? false] as const).filter(
    ([handler, verb]) => verb !== VERBS[handler],
  )
  const options = block(
    {
      name: literal(name),
      url: literal(resource.url),
      urls: resource.itemUrl && inline({ item: literal(resource.itemUrl) }),
      trailingSlash: resource.trailingSlash && !preset && 'true',
      client: printer.client(resource.wire),
      schema: `${shape}<${printer.entityTypes.get(entity)}>()`,
      input: printInput(resource, noun, printer),
      params: params && `${shape}<${params}>()`,
      primaryKey: (String(entity.key) !== 'id' || preset === 'odata') && printKey(entity, printer),
      scoped: entity.scoped && 'true',
      summaries: resource.summaries && 'true',
      methods:
        verbs.length > 0 &&
        inline(Object.fromEntries(verbs.map(([handler, verb]) => [handler, literal(verb)]))),
      parseItem: printUnwrap(resource.itemAt),
      parseList: listing && !preset && printParseList(listing),
      serialize: input.wrapper !== undefined && `(body) => (${inline({ [input.wrapper]: 'body' })})`,
      pagination:
        (listing && printPagination(listing, entity.key, printer)) ??
        (preset && preset !== 'odata' && 'undefined'),
      relations:
        relations.length > 0 &&
        block(Object.fromEntries(relations.map((one) => [one.at.join('.'), printRelation(one, printer)]))),
      routes:
        routes.length > 0 &&
        block(
          {},
          routes.map((route) => printRoute(route, resource, printer)),
        ),
    },
    preset ? [`...${printer.use(preset)}()`] : [],
  )
  // One annotation around all of its calls lets a bundler drop a resource that is never imported.
  return `${printDocs(resource, noun, printer)}export const ${name} = /* @__PURE__ */ (() => ${printer.use('createResource')}(${options}))()`
}
