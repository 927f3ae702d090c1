// A dialect that no preset knows: lists by POST, keys in the query, a stamp in each row, and bare acknowledgements.
import express from 'express'

const PAGE_SIZE = 3
let tables = {}
let stamps = 0

const keyOf = (table) => (table === 'tags' ? 'code' : 'id')
const refuse = (response, status, says, on) => response.status(status).json({ problems: [{ on, says }] })

const app = express().use(express.json())
app.put('/_data', ({ body }, response) => {
  tables = body
  for (const row of Object.values(tables).flat()) row.stamp = ++stamps
  response.end()
})
app.get('/_data', (_, response) =>
  response.send(JSON.stringify(tables, (field, value) => (field === 'stamp' ? undefined : value))),
)

app.use((request, response, next) => {
  if (request.get('x-dialect') !== '2') refuse(response, 400, 'Name the dialect')
  else if (request.body.record?.title === '') refuse(response, 422, 'A book needs a title', 'title')
  else next()
})

app.post('/:table/query', ({ params, body: { where, after = 0 } }, response) => {
  const fits = (row) => Object.entries(where).every(([field, any]) => [any].flat().includes(row[field]))
  const found = tables[params.table].filter(fits)
  const end = after + PAGE_SIZE
  response.json({
    rows: found.slice(after, end),
    found: found.length,
    after: end < found.length ? end : null,
  })
})

app.post('/:table/new', ({ params: { table }, body }, response) => {
  const row = { [keyOf(table)]: tables[table].length + 1, ...body.record, stamp: ++stamps }
  tables[table].push(row)
  response
    .status(201)
    .location(`/${table}/one?key=${encodeURIComponent(row[keyOf(table)])}`)
    .end()
})

app.all('/:table/one', (request, response) => {
  const { method, params, query, body } = request
  const rows = tables[params.table]
  const row = rows.find((one) => String(one[keyOf(params.table)]) === query.key)
  if (!row) return refuse(response, 404, 'No such row')
  if (method === 'GET') return response.json({ record: row })
  if (request.get('if-match') !== `"${row.stamp}"`) return refuse(response, 412, 'Old stamp')
  if (method === 'DELETE') rows.splice(rows.indexOf(row), 1)
  else Object.assign(row, body.record, { stamp: ++stamps })
  response.json({ record: { [keyOf(params.table)]: row[keyOf(params.table)], stamp: row.stamp } })
})
app.listen(process.env.PORT, '127.0.0.1')
