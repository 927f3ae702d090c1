// A list is `_all_docs`, which knows its total, unless it is filtered, sorted or trimmed, which takes `_find`.
import { byCursor, type ListRequest, type ParsedList, type QueryParams } from '@restweave/core'
import { DEV } from './dev.ts'
import { cannot, toParsedError } from './errors.ts'
import type { Preset } from './preset.ts'
import { countIn, fieldsOf, isFields, itemsOf, split, type Fields } from './values.ts'

/** Where a page starts. `designs` counts the design documents before it, which `total_rows` includes. */
interface Cursor {
  startkey?: unknown
  designs?: number
  bookmark?: unknown
  skip?: number
}

const RANGE = /^(keys?|(start|end)_?key)$/
const ALL_DOCS_PARAM =
  /^(cursor|limit|skip|descending|inclusive_end|include_docs|conflicts|keys?|(start|end)_?key)$/
const FIND_PARAM = /^(cursor|limit|skip|conflicts|selector|sort|fields|use_index)$/
/** `_find` stops at 25 documents unless it is given a limit. */
const NO_LIMIT = 2 ** 28

const cursorIn = ({ cursor = '{}' }: QueryParams): Cursor => JSON.parse(cursor as string) as Cursor

function allDocsRequest(params: QueryParams): ListRequest {
  const { cursor, limit, keys, ...rest } = params
  const { startkey } = cursorIn(params)
  const [range, query] = split(cursor ? { ...rest, startkey, start_key: undefined, skip: 0 } : rest, RANGE)
  for (const name in range) query[name] = JSON.stringify(range[name])
  // One more row says where the next page starts.
  if (limit !== undefined && !keys) query.limit = Number(limit) + 1
  return { resource: '_all_docs', queryParams: { ...query, include_docs: true }, body: keys && { keys } }
}

function allDocsPage({ rows, total_rows }: Fields, params: QueryParams): ParsedList {
  const page = itemsOf(rows).map(fieldsOf)
  const [following] = page.splice(params.keys ? Infinity : Number(params.limit ?? Infinity))
  const isDesign = (row: Fields | undefined): boolean => String(row?.id).startsWith('_design/')
  const designs = (cursorIn(params).designs ?? 0) + page.filter(isDesign).length
  const total = Object.keys(params).some((name) => RANGE.test(name)) ? undefined : countIn(total_rows)
  return {
    // A key that was deleted, or never was, has a row with no document.
    items: page.filter((row) => row.doc && !isDesign(row)).map((row) => row.doc),
    total: total && total - designs - Number(isDesign(following)),
    next: following && JSON.stringify({ startkey: following.id, designs } satisfies Cursor),
  }
}

function findRequest(params: QueryParams): ListRequest {
  const [{ cursor, limit = NO_LIMIT, selector, ...rest }, filters] = split(params, FIND_PARAM)
  const conditions = Object.entries(filters).map(([field, wanted]) => ({
    [field]: Array.isArray(wanted) && !field.startsWith('$') ? { $in: wanted } : wanted,
  }))
  const all = itemsOf(selector).concat(conditions)
  return {
    resource: '_find',
    body: { ...rest, ...cursorIn(params), limit, selector: all.length > 1 ? { $and: all } : (all[0] ?? {}) },
  }
}

function findPage({ docs, bookmark }: Fields, params: QueryParams): ParsedList {
  const items = docs as unknown[]
  const skipped = cursorIn(params).skip ?? Number(params.skip ?? 0)
  // PouchDB has no bookmarks.
  const next: Cursor = bookmark ? { bookmark, skip: 0 } : { skip: skipped + items.length }
  return { items, next: items.length === Number(params.limit) ? JSON.stringify(next) : undefined }
}

/**
 * Options for one CouchDB database. A patch is sent as a put of the cached document with its changes, and each
 * write carries the latest revision. `pageSize` is for `pages` (50).
 *
 * @example createResource({ ...couchDb(), name: 'books', url: '/books', client })
 */
export const couchDb = ({ pageSize = 50 }: { pageSize?: number | undefined } = {}): {
  primaryKey: '_id'
} & Preset<
  | 'urls'
  | 'methods'
  | 'pagination'
  | 'batch'
  | 'filterBy'
  | 'listRequest'
  | 'parseItem'
  | 'parseList'
  | 'serialize'
  | 'parseError'
> => ({
  primaryKey: '_id',
  urls: {
    item({ url, id, method, current }) {
      const revision = method === 'DELETE' && (current?._rev as string | undefined)
      return `${url}/${encodeURIComponent(id)}${revision ? `?rev=${encodeURIComponent(revision)}` : ''}`
    },
  },
  methods: { patch: 'PUT' },
  pagination: byCursor({ params: { limit: pageSize } }),
  batch: {},
  filterBy: (field, values) =>
    field === '_id' ? { keys: values.map(String) } : { [field]: values.length > 1 ? values : values[0] },
  listRequest: (params) =>
    (Object.keys(params).every((name) => ALL_DOCS_PARAM.test(name)) ? allDocsRequest : findRequest)(params),
  parseItem: (body) =>
    isFields(body) && body.ok && !('_id' in body) ? { _id: body.id, _rev: body.rev } : body,
  parseList(body, _, { params }) {
    const answer = fieldsOf(body)
    if (answer.rows) return allDocsPage(answer, params)
    return answer.docs ? findPage(answer, params) : (body as unknown[])
  },
  serialize(body, { handler, current, isPartial, config }) {
    if (handler === 'create') return { ...body, _rev: undefined }
    if (handler === 'patch' && (!current || isPartial))
      throw cannot(
        `${config.name}: CouchDB has no PATCH, and the whole document is not cached`,
        DEV && 'Load it first, or use put',
      )
    const defined = Object.entries(body).filter(([, value]) => value !== undefined)
    const document = { ...(handler === 'patch' && current), ...Object.fromEntries(defined) }
    return { ...document, _rev: fieldsOf(current)._rev ?? fieldsOf(body)._rev }
  },
  parseError: (body) => toParsedError([['', fieldsOf(body).reason]]),
})
