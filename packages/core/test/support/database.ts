export type Tables = Record<string, Record<string, any>[]>

export interface Received {
  method: string
  /** The path and query, as they were sent. */
  url: string
  /** `'PATCH /posts/1'`, with the query. */
  line: string
  /** The decoded path segments. */
  segments: string[]
  query: URLSearchParams
  headers: Record<string, string | string[] | undefined>
  body: any
}

export interface Reply {
  status?: number
  headers?: Record<string, string>
  /** Sent as JSON. */
  body?: unknown
  /** Sent as it is, in place of `body`. */
  text?: string
}

const notFound: Reply = { status: 404, body: { message: 'Not found' } }

/** Other params filter by field, and a repeated one means "any of". */
function list(rows: Tables[string], query: URLSearchParams): Reply {
  const filters = [...query.keys()].filter((key) => !key.startsWith('_'))
  let found = rows.filter((row) => filters.every((key) => query.getAll(key).includes(String(row[key]))))
  const sort = query.get('_sort')
  if (sort) found = found.sort((a, b) => (a[sort] < b[sort] ? -1 : a[sort] > b[sort] ? 1 : 0))
  const limit = Number(query.get('_limit') ?? found.length)
  const start = Number(query.get('_start') ?? (Number(query.get('_page') ?? 1) - 1) * limit)
  return { headers: { 'x-total-count': String(found.length) }, body: found.slice(start, start + limit) }
}

/** Plain REST over `/:table` and `/:table/:id`. Lists take `_sort`, `_limit`, and `_page` or `_start`. */
export function rest(db: Tables, { method, segments, query, body }: Received, nextId: () => number): Reply {
  const [name = '', id, ...more] = segments
  const rows = db[name]
  if (!rows || more.length) return notFound
  if (id === undefined) {
    if (method === 'GET') return list(rows, query)
    if (method !== 'POST') return { status: 405 }
    const row = { ...body, id: body?.id ?? nextId() }
    rows.push(row)
    return { status: 201, body: row }
  }
  const index = rows.findIndex((row) => String(row.id) === id)
  const row = rows[index]
  if (!row) return notFound
  if (method === 'GET') return { body: row }
  if (method === 'PATCH') return { body: (rows[index] = { ...row, ...body, id: row.id }) }
  if (method === 'PUT') return { body: (rows[index] = { ...body, id: row.id }) }
  if (method !== 'DELETE') return { status: 405 }
  rows.splice(index, 1)
  return { status: 204 }
}
