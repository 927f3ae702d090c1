import { byPage } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { failure, watch } from '../support/index.ts'
import { board } from './board.ts'

test('a read with a newer version than the cache has does not undo a write that was answered with none', async () => {
  const { server, cards, api, stored, answerWith } = await board({ version: (card) => card.version })
  stored(1).version = 1
  await api.get(1)
  stored(1).version = 2
  const held = server.hold('GET /cards/1')
  const read = api.get(1)
  await held.apply()
  answerWith('PATCH /cards/1', () => ({ status: 204 }))
  await api.patch(1, { title: 'x' })
  await held.answer()
  await read
  expect(cards.getResource(1).title).toBe('x')
})

test('a write that is answered with no version has it read, though a read has moved it on meanwhile', async () => {
  const { server, cards, api, stored } = await board({ version: (card) => card.version })
  stored(1).version = 1
  await api.get(1)
  const held = server.hold('PATCH /cards/1')
  const patched = api.patch(1, { title: 'x' })
  stored(1).version = 2
  await api.get(1)
  stored(1).version = 3
  await held.answer({ status: 204 })
  await patched
  expect((await cards.item(1).load()).version).toBe(3)
})

test("a write's slow answer does not make fresh what another write has made stale meanwhile", async () => {
  const { server, cards, api } = await board()
  const held = server.hold('PATCH /cards/1')
  const patched = api.patch(1, { title: 'x' })
  await held.apply()
  await api.quiet([{ id: 1, position: 9 }])
  await held.answer()
  await patched
  expect((await cards.item(1).load()).position).toBe(9)
})

test('a change to an entity that is not cached shows over what an older read brings', async () => {
  const { server, cards, api } = await board()
  const held = server.hold('GET /cards/1')
  const read = api.get(1)
  await held.apply()
  await api.with({ changes: [cards.change(1, { title: 'x' })] }).quiet([{ id: 1, title: 'x' }])
  await held.answer()
  expect((await read).title).toBe('x')
})

test.for([
  ['delete', (api) => api.delete(1, { debounce: 5000 })],
  ['create', (api) => api.create({ title: 'x' }, { debounce: 5000 })],
] as const)(
  'a list with a total is not read again and again while a debounced %s waits',
  async ([, write]) => {
    const { server, cards, api, pass } = await board()
    const done = write(api)
    watch(cards.list())
    for (let round = 0; round < 3; round++) await pass()
    expect(server.lines()).toEqual(['GET /cards'])
    await pass(5000)
    await done
  },
)

test('an entity that a change removes does not come back, though a read had found it gone already', async () => {
  const { server, cards, api } = await board()
  const [removal, read, edit] = ['POST /cards/delete', 'GET /cards/1', 'POST /cards/list'].map(server.hold)
  const calls = [
    api.with({ changes: [cards.change(1, null)] }).removeMany([1]),
    failure(api.get(1)),
    api.bulk([{ id: 1, title: 'x' }]),
  ]
  await edit.apply()
  await removal.apply()
  for (const held of [read, removal, edit]) await held.answer()
  await Promise.all(calls)
  expect(cards.getResource(1)).toBeUndefined()
})

test("a create's slow answer does not pass for newer than a push of the same entity", async () => {
  const { server, cards, api, stored } = await board()
  const held = server.hold('POST /cards')
  const created = api.create({ title: 'x' })
  await held.apply()
  cards.forceUpdate({ ...Object.assign(stored(100), { title: 'theirs' }) })
  await held.answer()
  expect((await cards.item((await created).id).load()).title).toBe('theirs')
})

test('a slow bulk answer does not leave in a list the rows that a later route removed', async () => {
  const { server, cards, api, pass } = await board()
  const [edit, read] = ['POST /cards/list', 'GET /cards'].map(server.hold)
  const edited = api.bulk([{ id: 1, title: 'x' }])
  await edit.apply()
  await api.removeMany([1])
  const list = watch<any>(cards.list())
  await edit.answer()
  await read.answer()
  await edited
  await pass()
  expect(list.now.ids).toEqual([2, 3])
})

describe('the children of a deleted entity', () => {
  async function cascading(options = {}) {
    const world = await board(options)
    const { server } = world
    server.on(/DELETE \/boards/, ({ segments: [, id] }, fallback) => {
      server.db.cards = server.db.cards!.filter(({ boardId }) => boardId !== Number(id))
      return fallback()
    })
    return { ...world, remove: (id) => world.boards.getApiHandlers().delete(id) }
  }

  test.for([
    ['read', 'GET /cards/1', (api) => api.get(1)],
    ['edit', 'PATCH /cards/1', (api) => api.patch(1, { title: 'x' })],
    ['create', 'POST /cards', (api) => api.create({ title: 'x', boardId: 1 })],
  ] as const)('are stale though the answer to an older %s brings them afterwards', async ([, line, call]) => {
    const { server, cards, api, remove } = await cascading()
    const held = server.hold(line)
    const answer = call(api)
    await held.apply()
    await remove(1)
    await held.answer()
    expect((await failure(cards.item((await answer).id).load())).status).toBe(404)
  })

  test('are stale though a write that is then refused had hidden them', async () => {
    const { server, cards, api, remove } = await cascading()
    await api.get(1)
    const held = server.hold('DELETE /cards/1')
    const refused = failure(api.delete(1))
    await remove(1)
    await held.refuse()
    await refused
    expect((await failure(cards.item(1).load())).status).toBe(404)
  })

  test('leave the total of a list that has not loaded them', async () => {
    const pagination = byPage({ page: '_page', size: '_limit', pageSize: 2 })
    const { cards, stored, open, remove, pass } = await cascading({ pagination })
    stored(3).boardId = 2
    const pages = await open(cards.pages())
    await remove(2)
    await pass()
    expect(pages.now.total).toBe(2)
  })

  test.for([
    ['its answer is lost', (held) => held.drop()],
    [
      'a read finds it gone first',
      (held, boards) => failure(boards.getApiHandlers().get(1)).then(() => held.answer()),
    ],
  ] as const)('are read again if the entity was not cached, and %s', async ([, end]) => {
    const { server, cards, boards, remove, pass } = await cascading()
    const list = watch<any>(cards.list())
    await server.idle()
    const held = server.hold('DELETE /boards/1')
    remove(1).catch(() => {})
    await held.apply()
    await end(held, boards)
    await pass()
    expect(list.now.data).toEqual([])
  })
})
