import { hasMany, hasOne } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { failure } from '../support/index.ts'
import { board, card, titles } from './board.ts'

describe('equal calls send equal bodies', () => {
  test.for([
    ['key', (form) => ({ ...form, boardId: 2 })],
    ['related entity', (form, boards) => ({ ...form, board: boards.getResource(2) })],
  ] as const)('where a form has changed the %s', async ([, edit]) => {
    const { boards, api, bodies } = await board()
    await boards.list().load()
    const form = edit(await api.get(1), boards)
    for (const title of ['x', 'xy', 'xyz']) await api.put(1, { ...form, title })
    expect(bodies()).toEqual(['x', 'xy', 'xyz'].map((title) => card(1, { title, boardId: 2 })))
  })

  test('and a card can still be moved there and back', async () => {
    const { cards, boards, api, bodies } = await board()
    await Promise.all([boards.list().load(), api.get(1)])
    for (const id of [2, 1, 2]) await api.put(1, { ...cards.getResource(1), board: boards.getResource(id) })
    expect(bodies().map(({ boardId }) => boardId)).toEqual([2, 1, 2])
  })
})

describe('a body holds what the caller changed', () => {
  /** A server that applies the children and the board that are nested in a body. */
  async function nesting() {
    const world = await board()
    const { server, stored, boards } = world
    server.on(/^(PUT|PATCH) \/boards/, ({ body }) => {
      for (const child of body.cards ?? []) Object.assign(stored(child.id), child)
      return { body: server.db.boards![0] }
    })
    server.on(
      /^PATCH \/cards/,
      ({ body }) => (Object.assign(server.db.boards![0]!, body.board), { body: stored(1) }),
    )
    const parent = await boards.item(1, { include: { cards: true } }).load()
    return { ...world, parent, boardApi: boards.getApiHandlers() }
  }

  test.for(['patch', 'put'])(
    'edited children in a %s, each time, and their lists follow',
    async (handler) => {
      const { cards, parent, boardApi, open, bodies, pass } = await nesting()
      const list = await open(cards.list())
      const form = { name: 'Todo', cards: [{ ...parent.cards[0], title: 'x' }, ...parent.cards.slice(1)] }
      for (const _ of [1, 2]) {
        await boardApi[handler](1, form)
        await pass()
      }
      const sent = { name: 'Todo', cards: [card(1, { title: 'x' }), card(2), card(3)] }
      expect([bodies(), titles(list.now)]).toEqual([[sent, sent], 'xbc'])
    },
  )

  test('children that were removed or reordered', async () => {
    const { parent, boardApi, bodies } = await nesting()
    await boardApi.put(1, { ...parent, cards: parent.cards.slice(1) })
    await boardApi.patch(1, { cards: [] })
    expect(bodies().map(({ cards }) => cards.map(({ id }) => id))).toEqual([[2, 3], []])
  })

  test('but not the children that the cache filled in, though they have changed since', async () => {
    const { api, parent, boardApi, bodies } = await nesting()
    await api.delete(1)
    await boardApi.put(1, { ...parent, name: 'x' })
    expect(bodies()).toEqual([{ id: 1, name: 'x' }])
  })

  test('an edited related entity, beside its key', async () => {
    const { cards, boards, api, open, bodies, pass } = await nesting()
    const item = await open(boards.item(1))
    await api.patch(1, { boardId: 1, board: { ...cards.getResource(1).board, name: 'x' } })
    await pass()
    expect([bodies(), item.now.data.name]).toEqual([[{ boardId: 1, board: { id: 1, name: 'x' } }], 'x'])
  })

  test('but not a related entity that is merely out of date', async () => {
    const { cards, boards, api, bodies } = await nesting()
    const form = { ...cards.getResource(1) }
    boards.forceUpdate({ id: 1, name: 'Renamed' })
    cards.getResource(1)
    await api.put(1, form)
    expect(bodies()).toEqual([card(1)])
  })
})

describe('send and sendAs', () => {
  const todo = { id: 1, name: 'Todo' }
  test.for([
    [{ send: 'nested' }, { board: todo }],
    [{ send: 'id' }, { board: 1 }],
    [{ send: 'id', sendAs: 'board_id' }, { board_id: 1 }],
    [{ send: false }, {}],
  ] as const)('%j sends %j', async ([options, expected]) => {
    const { boards, api, bodies } = await board(
      { relations: { board: hasOne(() => boards, options) } },
      { relations: undefined },
    )
    await boards.list().load()
    await api.patch(1, { board: boards.getResource(1) })
    await api.patch(1, { board: 1 })
    expect(bodies()).toEqual([expected, expected])
  })

  test('shows the relation under its own name meanwhile', async () => {
    const relations = { tags: hasMany(() => boards, { send: 'id', sendAs: 'tag_ids' }) }
    const { cards, boards, api, bodies } = await board({ relations }, { relations: undefined })
    await Promise.all([boards.list().load(), api.get(1)])
    const done = api.patch(1, { tags: [boards.getResource(1)] })
    expect(cards.getResource(1).tags).toEqual([todo])
    await done
    expect(bodies()).toEqual([{ tag_ids: [1] }])
  })
})

test('serialize is given the latest confirmed entity as each write leaves', async () => {
  const { api, stored, answerWith } = await board({
    methods: { patch: 'PUT' },
    serialize: (body, { current, handler, id }) => ({ ...current, ...body, last: `${handler} ${id}` }),
  })
  await api.get(1)
  answerWith(/PUT/, () => ({ status: 204 }))
  await Promise.all([api.patch(1, { title: 'x' }), api.patch(1, { position: 9 })])
  expect(stored(1)).toEqual(card(1, { title: 'x', position: 9, last: 'patch 1' }))
})

test('input refuses a bad body unsent, and checks only the fields that a patch has', async () => {
  const input = z.object({ title: z.string().min(1), secret: z.string() })
  const { server, api } = await board({ input })
  const errors = await Promise.all([
    failure(api.create({ title: 'x' })),
    failure(api.patch(1, { title: '' })),
  ])
  expect(errors).toMatchObject([
    { code: 'invalid', outcome: 'unsent', message: expect.stringMatching(/secret/) },
    { code: 'invalid', outcome: 'unsent', message: expect.stringMatching(/title/) },
  ])
  await api.patch(1, { title: 'x' })
  expect(server.lines()).toEqual(['PATCH /cards/1'])
})

describe('a create', () => {
  test('shows its draft, and sends its body', async () => {
    const { cards, api, bodies } = await board({ draft: ({ title }) => ({ title, position: 0 }) })
    const created = api.create({ title: 'new', secret: 'x' })
    expect(cards.getResource(created.tempId)).toEqual({ id: created.tempId, title: 'new', position: 0 })
    await created
    expect(bodies()).toEqual([{ title: 'new', secret: 'x' }])
  })

  test('gives its optimistic function the body', async () => {
    const { cards, api } = await board()
    const created = api.create(
      { title: 'new' },
      { optimistic: (one) => ({ ...one, title: `${one.title}…` }) },
    )
    expect(cards.getResource(created.tempId).title).toBe('new…')
    await created
  })

  test("goes first with insert: 'first', the newest on top, whichever is answered first", async () => {
    const { server, cards, api, open } = await board({ insert: 'first' })
    const list = await open(cards.list())
    const first = server.hold('POST /cards')
    const done = [api.create({ title: 'x' })]
    await first.arrived()
    await api.create({ title: 'y' })
    await first.answer()
    await Promise.all(done)
    expect(list.seen(titles)).toEqual(['xabc', 'yxabc'])
  })

  test("shows on top of a list that has more pages, with insert: 'first'", async () => {
    const { server, cards, api, open } = await board({ insert: 'first' })
    server.on('GET /cards', { body: { items: [card(1)], total: 3 } })
    const list = await open(cards.list())
    await api.create({ title: 'x' })
    expect([list.seen(titles), list.now.total]).toEqual([['xa'], 4])
  })
})
