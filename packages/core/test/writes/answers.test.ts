import { createResource, createRoute } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { failure } from '../support/index.ts'
import { board, card, titles } from './board.ts'

const acknowledgements = [
  ['an id', ({ id }) => ({ body: { id } })],
  ['an id and a revision', ({ id }) => ({ body: { id, rev: 7 } })],
] as const
const empty = ['nothing', () => ({ status: 204 })] as const

describe.for([...acknowledgements, empty])('an edit that is answered with %s', ([, reply]) => {
  test.for([true, false])(
    'keeps the rest of the entity, and needs no read (partialUpdate: %s)',
    async (partialUpdate) => {
      const { server, cards, api, open, answerWith, pass } = await board({ partialUpdate })
      const item = await open(cards.item(1))
      answerWith(/PATCH/, reply)
      expect(await api.patch(1, { title: 'x' })).toMatchObject(card(1, { title: 'x' }))
      await pass()
      expect([item.now.isPartial, server.lines()]).toEqual([false, ['PATCH /cards/1']])
    },
  )

  test('shows a write-only field until the next whole read, and never saves it', async () => {
    const { server, cache, cards, api, stored, answerWith } = await board()
    await cards.item(1).load()
    answerWith(/PATCH/, (row) => (delete stored(1).secret, reply(row)))
    expect(await api.patch(1, { title: 'x', secret: 'SECRET' })).toMatchObject({
      title: 'x',
      secret: 'SECRET',
    })
    expect(JSON.stringify(cache.dehydrate())).not.toMatch('SECRET')
    await api.put(1, await cards.item(1).load())
    expect(server.requests.at(-1)!.body).toMatchObject({ title: 'x' })
    expect(server.requests.at(-1)!.body).not.toHaveProperty('secret')
  })

  test('has a nested object read again, since the server may have merged it', async () => {
    const { server, cards, api, stored, open, pass } = await board()
    stored(1).style = { colour: 'red', size: 1 }
    const item = await open(cards.item(1))
    server.on(/PATCH/, ({ body }) => (Object.assign(stored(1).style, body.style), reply(stored(1))))
    await api.patch(1, { style: { size: 2 } })
    await pass()
    expect(item.now.data.style).toEqual({ colour: 'red', size: 2 })
  })

  test('has a put that left fields out read again, since the server may have kept them', async () => {
    const { server, cards, api, stored } = await board()
    await cards.item(1).load()
    server.on(/PUT/, ({ body }) => reply(Object.assign(stored(1), body)))
    await api.put(1, { title: 'x' })
    expect(cards.item(1).getState().isPartial).toBe(true)
    expect(await cards.item(1).load()).toMatchObject(card(1, { title: 'x' }))
  })

  test('does not take a second such put for the whole entity either', async () => {
    const { server, cards, api, stored } = await board()
    await cards.item(1).load()
    server.on(/PUT/, ({ body }) => reply(Object.assign(stored(1), body)))
    await Promise.all([api.put(1, { title: 'x' }), api.put(1, { title: 'y' })])
    expect(await cards.item(1).load()).toMatchObject(card(1, { title: 'y' }))
  })

  test('is not made whole after such a put by a read from before it', async () => {
    const { server, cards, api, stored } = await board()
    await cards.item(1).load()
    server.on(/PUT/, ({ body }) => reply(Object.assign(stored(1), body)))
    const held = server.hold('GET /cards')
    const read = api.list()
    await api.put(1, { title: 'x' })
    await held.answer()
    await read
    expect(cards.item(1).getState().isPartial).toBe(true)
  })

  test('has a sorted list read again after such a put, since the row cannot be compared meanwhile', async () => {
    const { server, cards, api, stored, open, pass } = await board({
      compare: () => (a, b) => a.position - b.position,
    })
    await open(cards.list())
    server.on(/PUT/, ({ body }) => reply(Object.assign(stored(2), body)))
    await api.put(2, { title: 'x' })
    await pass()
    expect(server.lines()).toEqual(['PUT /cards/2', 'GET /cards'])
  })

  test('believes a put of every field', async () => {
    const { server, cards, api, open, answerWith, pass } = await board()
    await open(cards.item(1))
    answerWith(/PUT/, reply)
    await api.put(1, card(1, { title: 'x' }))
    await pass()
    expect(server.lines()).toEqual(['PUT /cards/1'])
  })
})

test('a read from before the write does not take a guess away', async () => {
  const { server, cards, api, answerWith } = await board()
  await cards.item(1).load()
  const read = server.hold('GET /cards')
  const listed = api.list()
  await read.apply()
  answerWith(/PATCH/, empty[1])
  await api.patch(1, { note: 'new' })
  await read.answer()
  await listed
  expect(cards.getResource(1).note).toBe('new')
})

describe.for(acknowledgements)('an answer of %s', ([, reply]) => {
  test('to a create keeps what was sent, and the entity is read for the rest', async () => {
    const { server, cards, api, stored, open, answerWith, pass } = await board()
    const list = await open(cards.list())
    answerWith('POST /cards', (row) => ((stored(100).position = 4), reply(row)))
    expect(await api.create({ title: 'd', boardId: 1 })).toMatchObject({ id: 100, title: 'd', boardId: 1 })
    await pass()
    expect([list.seen(titles), list.now.data[3].position]).toEqual([['abcd'], 4])
    expect(server.lines()).toEqual(['POST /cards', 'GET /cards/100'])
  })

  test('to a route does not pass for the entity', async () => {
    const handler = (id) => ({ resourceId: id })
    const { server, cards, api, stored, open, pass } = await board({
      partialUpdate: false,
      routes: { raise: createRoute({ method: 'POST', resource: 'raise', handler }) },
    })
    const item = await open(cards.item(1))
    server.on(/raise/, () => reply(Object.assign(stored(1), { position: 0 })))
    expect((await api.raise(1)).title).toBe('a')
    await pass()
    expect(item.now.data.position).toBe(0)
  })
})

test('an answer that is the entity shows a sent field that it lacks to be write-only', async () => {
  const { cards, api, answerWith } = await board()
  await cards.list().load()
  answerWith(/^(POST|PATCH)/, ({ secret: _, ...body }) => ({ body }))
  expect(await api.patch(1, { secret: 'x' })).not.toHaveProperty('secret')
  expect(await api.create({ title: 'd', secret: 'x' })).not.toHaveProperty('secret')
})

test.for([(row) => ({ data: row }), (row) => [row]])(
  'an entity in an envelope is taken for what the server made of the patch: %s',
  async (wrap) => {
    const { api, answerWith } = await board()
    answerWith(/PATCH/, (row) => ({ body: wrap({ ...row, title: row.title.trim() }) }))
    expect((await api.patch(1, { title: ' x ' })).title).toBe('x')
  },
)

describe('the id of a new entity', () => {
  test.for([
    ["a 202's Location", { status: 202, headers: { location: '/cards/2' } }],
    ["a 202's job", { status: 202, body: { id: 2, state: 'queued' } }],
    ["another resource's Location", { status: 201, headers: { location: '/jobs/2' } }],
    ["the collection's Location", { status: 201, headers: { location: '/cards?id=eq.2' } }],
  ] as const)('does not come from %s', async ([, reply]) => {
    const { server, cards, api, stored } = await board()
    await cards.list().load()
    server.on('POST /cards', reply)
    const created = api.create({ title: 'new' })
    const errors = await Promise.all([failure(created), failure(api.patch(created.tempId, { title: 'x' }))])
    expect(errors.map(({ outcome }) => outcome)).toEqual(['unknown', 'unsent'])
    expect([stored(2), cards.getResource(2)]).toMatchObject([card(2), card(2)])
  })

  test('comes from a 202 that holds the entity', async () => {
    const { api, answerWith } = await board()
    answerWith('POST /cards', (body) => ({ status: 202, body }))
    expect((await api.create({ title: 'new' })).id).toBe(100)
  })
})

test("a 202's job is not stored as an entity, and the edit is checked", async () => {
  const { server, cards, api, open, pass } = await board()
  const list = await open(cards.list())
  server.on(/PATCH/, { status: 202, body: { id: 2, title: 'job' } })
  await api.patch(1, { title: 'x' })
  await pass()
  expect(list.seen(titles)).toEqual(['xbc', 'abc'])
})

describe('with etag', () => {
  /** A server that checks `If-Match`, and answers writes with 204. */
  async function guarded(options, tag = (row) => `"${row.position}"`) {
    const world = await board(options)
    const { server, stored } = world
    server.on('GET /cards/1', () => ({ body: stored(1), headers: { etag: tag(stored(1)) } }))
    server.on('PATCH /cards/1', ({ headers, body }) => {
      if ((headers['if-match'] ?? `"${stored(1).position}"`) !== `"${stored(1).position}"`)
        return { status: 412 }
      Object.assign(stored(1), body, { position: stored(1).position + 1 })
      return { status: 204 }
    })
    await world.api.get(1)
    return world
  }

  test.for([[true], [(row) => `"${row.position}"`]])(
    'a write stays conditional after an answer with none: %s',
    async ([etag]) => {
      const { api, stored } = await guarded({ etag })
      await Promise.all([api.patch(1, { title: 'x' }), api.patch(1, { title: 'y' })])
      Object.assign(stored(1), { title: 'theirs', position: 9 })
      expect((await failure(api.patch(1, { title: 'z' }))).code).toBe('conflict')
      expect(stored(1).title).toBe('theirs')
    },
  )

  test('a write stays conditional even if the entity cannot be read back', async () => {
    const { server, api } = await guarded({ etag: true })
    server.on('GET /cards/1', { status: 500 })
    await api.patch(1, { title: 'x' })
    expect((await failure(api.patch(1, { title: 'y' }))).code).toBe('conflict')
  })

  test.for([0, 100])('so does one after a whole answer with none, %i ms later', async (ms) => {
    const { server, api, stored, pass } = await guarded({ etag: true })
    server.on('PATCH /cards/1', ({ headers, body }) =>
      headers['if-match'] === `"${stored(1).position}"`
        ? { body: Object.assign(stored(1), body, { position: stored(1).position + 1 }) }
        : { status: 412 },
    )
    await Promise.all([api.patch(1, { title: 'x' }), api.patch(1, { title: 'y' })])
    await pass(ms)
    Object.assign(stored(1), { title: 'theirs', position: 9 })
    expect((await failure(api.patch(1, { title: 'z' }))).code).toBe('conflict')
  })

  test('a refused weak ETag is named', async () => {
    const { api } = await guarded({ etag: true }, () => 'W/"1"')
    expect((await failure(api.patch(1, { title: 'x' }))).message).toMatch(/weak/)
  })

  test('a function that finds none costs no read and no report', async () => {
    const { server, api, pass } = await board({ etag: () => undefined })
    await api.get(1)
    await api.patch(1, { title: 'x' })
    await pass()
    expect(server.lines()).toEqual(['GET /cards/1', 'PATCH /cards/1'])
  })

  test('a server that shows none is reported once', async () => {
    const { api, errors } = await board({ etag: true })
    await api.get(1)
    await api.patch(1, { title: 'x' })
    await api.patch(1, { title: 'y' })
    expect(errors.splice(0).map(String)).toEqual([expect.stringMatching(/no If-Match/)])
  })
})

test('in the positional form, what shows meanwhile passes through transformData', async () => {
  const { client, cache, server } = await board()
  const transformData = ({ id, title, position }: any) => ({ id, name: title, place: position ?? 0 })
  const cards = createResource('named', '/cards', client, {}, { cache, transformData })
  const api = cards.getApiHandlers() as any
  await api.get(2)
  const [patched, created] = [api.patch(2, { title: 'x' }), api.create({ title: 'new' })]
  expect([cards.getResource(2), cards.getResource(created.tempId)]).toEqual([
    { id: 2, name: 'x', place: 2 },
    { id: created.tempId, name: 'new', place: 0 },
  ])
  await Promise.all([patched, created])
  expect(server.db.cards![1]!.title).toBe('x')
})

test('a put whose answer is lost has still removed what it left out', async () => {
  const { server, cards, api, stored, open, pass } = await board()
  stored(1).note = 'old'
  const item = await open(cards.item(1))
  const held = server.hold('PUT /cards/1')
  const lost = failure(api.put(1, card(1, { title: 'x' })))
  await held.apply()
  await held.drop()
  await lost
  await pass()
  expect(item.now.data).toMatchObject({ title: 'x' })
  expect(item.now.data).not.toHaveProperty('note')
})
