// OData v4, served by SAP's CAP from the model beside this file.
import cds from '@sap/cds'
import express from 'express'

cds.root = import.meta.dirname
cds.env.requires.auth = { kind: 'dummy' }
cds.model = cds.compile.for.nodejs(await cds.load('library.cds'))
const db = await cds.connect.to('db', {
  kind: 'sqlite',
  impl: '@cap-js/sqlite',
  driver: 'sql.js',
  credentials: { url: ':memory:' },
  pool: { min: 1, max: 1 },
})
await cds.deploy(await cds.load('library.cds')).to(db)

const { DELETE, INSERT, SELECT } = cds.ql
const tables = { authors: 'Authors', books: 'Books', tags: 'Tags', lines: 'Lines', notes: 'Notes' }
const renamed = (row, names) =>
  Object.fromEntries(Object.entries(row).map(([field, value]) => [names[field] ?? field, value]))

const app = express()
app.put('/_data', express.json(), async ({ body }, response) => {
  for (const [name, table] of Object.entries(tables)) {
    await db.run(DELETE.from(`Library.${table}`))
    const rows = body[name]?.map((row) => renamed(row, { id: 'ID', author_id: 'author_ID' }))
    if (rows) await db.run(INSERT.into(`Library.${table}`).entries(rows))
  }
  response.end()
})
app.get('/_data', async (_, response) => {
  const data = {}
  for (const [name, table] of Object.entries(tables)) {
    const rows = await db.run(SELECT.from(`Library.${table}`))
    data[name] = rows.map(({ modifiedAt, ...row }) => renamed(row, { ID: 'id', author_ID: 'author_id' }))
  }
  response.json(data)
})
await cds.serve('all').from(cds.model).in(app)
app.listen(process.env.PORT, '127.0.0.1')
