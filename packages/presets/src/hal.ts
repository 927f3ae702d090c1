import { byLink, type Id } from '@restweave/core'
import { toParsedError, type Complaint } from './errors.ts'
import { checkFilters, type FilterOptions } from './filters.ts'
import type { Preset } from './preset.ts'
import { relationsOf, type Config } from './relations.ts'
import {
  countIn,
  fieldsOf,
  hrefOf,
  isFields,
  itemsOf,
  lastSegment,
  mapItems,
  pathOf,
  type Fields,
} from './values.ts'

/** A link's target, less the optional parts of a template such as `/books/1{?projection}`. */
const targetOf = (link: unknown): string | undefined => hrefOf(link)?.replace(/\{.*?\}/g, '')

function idIn(href: string): Id {
  const id = decodeURIComponent(lastSegment(href))
  return /^(0|[1-9]\d{0,14})$/.test(id) ? Number(id) : id
}

/** The id in a link to an entity of `config`. Spring's `/books/1/author` leads to one without naming it. */
function linkedId(link: unknown, config: Config): Id | undefined {
  const href = targetOf(link)
  const collection = href && lastSegment(pathOf(href).replace(/[^/]*$/, ''))
  return href && collection === lastSegment(config.url) ? idIn(href) : undefined
}

/** Embedded resources become fields, and so do the links of declared relations. */
function toEntity(resource: unknown, config: Config | undefined): unknown {
  if (!isFields(resource)) return resource
  const { _embedded, ...entity } = resource
  const links = fieldsOf(entity._links)
  const self = targetOf(links.self)
  if (self && typeof config?.primaryKey === 'string') entity[config.primaryKey] ??= idIn(self)

  const relations = config ? relationsOf(config) : []
  for (const [name, value] of Object.entries({ ...entity, ...fieldsOf(_embedded) })) {
    const target = relations.find((relation) => relation.name === name)?.target
    if (target || !(name in entity)) entity[name] = mapItems(value, (one) => toEntity(one, target))
  }
  for (const { name, many, target } of relations) {
    const ids = itemsOf(links[name]).map((link) => linkedId(link, target))
    if (name in entity || !(name in links) || ids.includes(undefined)) continue
    entity[name] = many ? ids : ids[0]
  }
  return entity
}

/** A related entity goes as its URI. */
function toBody({ _links, ...body }: Fields, config: Config): Fields {
  for (const { name, target } of relationsOf(config)) {
    if (!(name in body)) continue
    body[name] = mapItems(body[name], (one) =>
      isFields(one)
        ? (targetOf(fieldsOf(one._links).self) ?? one)
        : `${pathOf(target.url)}/${encodeURIComponent(one as Id)}`,
    )
  }
  return body
}

/** Spring Data REST calls the field `property`, Spring Boot `field`, and vnd.error points to it with `path`. */
function toComplaint(error: unknown): Complaint {
  const { property, field, path, message, defaultMessage } = fieldsOf(error)
  const pointed = typeof path === 'string' && path.replace(/^\//, '').replaceAll('/', '.')
  return [property ?? field ?? pointed, message ?? defaultMessage]
}

/**
 * Options for an API in HAL, such as one from Spring Data REST. An entity with no id takes it from its `self` link.
 *
 * @example createResource({ ...hal(), name: 'books', url: '/books', client })
 */
export const hal = (
  options: FilterOptions = {},
): Preset<'headers' | 'pagination' | 'parseItem' | 'parseList' | 'serialize' | 'parseError'> => ({
  headers: { accept: 'application/hal+json, application/json;q=0.9' },
  pagination: byLink(),
  parseItem: (body, _, { config }) => toEntity(body, config),
  parseList(body, _, context) {
    const { _embedded, _links, page, total, totalItems, total_items } = fieldsOf(body)
    if (!_embedded && !_links) return body as unknown[]
    const embedded = fieldsOf(_embedded)
    // An empty collection has no `_embedded`.
    const resources = embedded[lastSegment(context.config.url)] ?? Object.values(embedded).flat()
    const items = itemsOf(resources).map((resource) => toEntity(resource, context.config))
    checkFilters(items, context, options)
    return {
      items,
      total: countIn(fieldsOf(page).totalElements, total, totalItems, total_items),
      next: targetOf(fieldsOf(_links).next),
    }
  },
  serialize: (body, { config }) => toBody(fieldsOf(body), config),
  parseError(body) {
    const { message, detail, _embedded, errors = fieldsOf(_embedded).errors } = fieldsOf(body)
    return toParsedError([['', detail ?? message], ...itemsOf(errors).map(toComplaint)])
  },
})
