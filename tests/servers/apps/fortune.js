// JSON:API, served by fortune.
import express from 'express'
import fortune from 'fortune'
import fortuneHttp from 'fortune-http'
import jsonApi from 'fortune-json-api'

function checkBook({ request }, record, update) {
  const { title } = update?.replace ?? record
  if (title || title === undefined || request.method === 'delete') return update ?? record
  throw Object.assign(new fortune.errors.UnprocessableError('A book needs a title'), {
    source: { pointer: '/data/attributes/title' },
  })
}

const store = fortune(
  {
    author: { name: String, books: [Array('book'), 'author'] },
    book: { title: String, year: Number, author: ['author', 'books'] },
    tag: { label: String },
  },
  { hooks: { book: [checkBook] } },
)
await store.connect()

const recordsOf = async (type) => (await store.find(type)).payload.records
const listener = fortuneHttp(store, { serializers: [[jsonApi, { maxLimit: 3, includeLimit: 3 }]] })

const app = express()
app.put('/_data', express.json(), async ({ body }, response) => {
  const tables = {
    author: body.authors,
    book: body.books.map(({ author_id, ...book }) => ({ ...book, author: author_id })),
    // fortune takes an id of digits for a number.
    tag: body.tags.map(({ code, label }) => ({ id: Number(code) || code, label })),
  }
  for (const type in tables) await store.adapter.delete(type)
  for (const type in tables) await store.create(type, tables[type])
  response.end()
})
app.get('/_data', async (_, response) =>
  response.json({
    authors: (await recordsOf('author')).map(({ id, name }) => ({ id, name })),
    books: (await recordsOf('book')).map(({ author, ...book }) => ({ ...book, author_id: author })),
    tags: (await recordsOf('tag')).map(({ id, label }) => ({ code: id, label })),
  }),
)
// The listener rejects after it has answered with an error status.
app.use((request, response) => listener(request, response).catch(() => {}))
app.listen(process.env.PORT, '127.0.0.1')
