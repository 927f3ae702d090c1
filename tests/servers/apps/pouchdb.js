// CouchDB's protocol, served by express-pouchdb. Each table is a database.
import express from 'express'
import expressPouchDb from 'express-pouchdb'
import memory from 'pouchdb-adapter-memory'
import core from 'pouchdb-core'
import mapReduce from 'pouchdb-mapreduce'
import replication from 'pouchdb-replication'

const PouchDB = core.plugin(memory).plugin(mapReduce).plugin(replication).defaults({ adapter: 'memory' })
const couch = expressPouchDb(PouchDB, {
  mode: 'minimumForPouchDB',
  overrideMode: { include: ['routes/find', 'validation'] },
  inMemoryConfig: true,
})
const keys = { authors: 'id', books: 'id', tags: 'code' }
const databases = Object.keys(keys).map((name) => [name, new PouchDB(name)])

// A list must leave this design document out, and its total must not count it.
await new PouchDB('books').put({
  _id: '_design/rules',
  validate_doc_update: `function (doc) {
    if (!doc._deleted && !doc.title) throw { forbidden: 'A book needs a title' }
  }`,
})

async function documentsOf(database) {
  const { rows } = await database.allDocs({ include_docs: true })
  return rows.map((row) => row.doc).filter((doc) => !doc._id.startsWith('_design/'))
}

const app = express()
app.put('/_data', express.json(), async ({ body }, response) => {
  for (const [name, database] of databases) {
    const old = await documentsOf(database)
    await database.bulkDocs(old.map(({ _id, _rev }) => ({ _id, _rev, _deleted: true })))
    await database.bulkDocs(body[name].map(({ [keys[name]]: _id, ...fields }) => ({ _id, ...fields })))
  }
  response.end()
})
app.get('/_data', async (_, response) => {
  const data = {}
  for (const [name, database] of databases) {
    const documents = await documentsOf(database)
    data[name] = documents.map(({ _id, _rev, ...fields }) => ({ [keys[name]]: _id, ...fields }))
  }
  response.json(data)
})
app.use(couch).listen(process.env.PORT, '127.0.0.1')
