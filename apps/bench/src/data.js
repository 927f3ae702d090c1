import { readFileSync } from 'node:fs'
import { csvParse } from 'd3-dsv'

// Multiplying by an odd number is one-to-one on 32 bits, so these ids are distinct and in no order.
const stringId = (n) => `${(Math.imul(n, 0x9e3779b1) >>> 0).toString(16).padStart(8, '0')}-4c1e-9b7a`
const idMaker = (data) => (data === 'strings' ? stringId : (n) => n)

function readCsv(name, parseRow) {
  const file = new URL(`../data/${name}.csv`, import.meta.resolve('vega-datasets'))
  return csvParse(readFileSync(file, 'utf8'), parseRow)
}

const readAirports = () =>
  readCsv('airports', (row) => ({ ...row, latitude: Number(row.latitude), longitude: Number(row.longitude) }))

function posts(size, users, id, tag) {
  let seed = 1
  const anyUser = () => {
    seed = (seed * 48271) % 2147483647
    // Left as a float, it would make V8 box every parsed id of the same shape, which no real response does.
    return ((seed % users) + 1) | 0
  }
  const user = (n) => tag('User', { id: id(n), name: `User ${n}`, email: `user${n}@example.test` })
  const comment = (n) => tag('Comment', { id: id(n), text: `Comment number ${n}`, user: user(anyUser()) })
  return Array.from({ length: size }, (_, i) =>
    tag('Post', {
      id: id(i + 1),
      title: `Post number ${i + 1}`,
      body: `The body of post ${i + 1}, about as long as one line of text.`,
      likes: i % 100,
      author: user((i % users) + 1),
      comments: [1, 2, 3].map((n) => comment(i * 3 + n)),
    }),
  )
}

function routes(tag) {
  const airports = new Map(readAirports().map((airport) => [airport.iata, tag('Airport', airport)]))
  return readCsv('flights-airport', ({ origin, destination, count }) =>
    tag('Route', {
      id: `${origin}-${destination}`,
      count: Number(count),
      origin: airports.get(origin),
      destination: airports.get(destination),
    }),
  )
}

const asText = (list) => ({ text: JSON.stringify(list), excerpt: JSON.stringify(list.slice(0, 20)) })

const tagger = (typenames) => (type, entity) => (typenames ? { __typename: type, ...entity } : entity)

/**
 * A nested list as JSON text. `shared` says where its items hold the entity that many of them share.
 * `typenames` adds the `__typename` that a GraphQL server would send.
 */
export function nestedList({ data, size, users = Math.ceil(size / 10) }, typenames) {
  const tag = tagger(typenames)
  if (data === 'airports') {
    const shared = { key: 'iata', within: (route) => [route.origin, route.destination] }
    return { model: 'routes', ...asText(routes(tag)), shared }
  }
  const shared = { key: 'id', within: (post) => [post.author, ...post.comments.map(({ user }) => user)] }
  return { model: 'posts', ...asText(posts(size, users, idMaker(data), tag)), shared }
}

/** Flat rows that each have a `name`. `row(index)` makes a fresh object on every call. */
export function flatTable({ data, size }, typenames) {
  const tag = tagger(typenames)
  const id = idMaker(data)
  const airports = data === 'airports' ? readAirports() : undefined
  const row = airports
    ? (i) => tag('Row', { ...airports[i], revision: 0 })
    : (i) => tag('Row', { id: id(i + 1), name: `Row ${i + 1}`, done: i % 2 === 0, revision: 0 })
  const length = airports?.length ?? size
  return {
    key: airports ? 'iata' : 'id',
    row,
    rows: () => Array.from({ length }, (_, i) => row(i)),
    excerpt() {
      return { ...this, rows: () => [row(0)] }
    },
    /** `count` rows spread evenly over the table. */
    spread(count) {
      const taken = Math.min(count, length)
      return Array.from({ length: taken }, (_, i) => row(Math.floor((i * length) / taken)))
    },
  }
}
