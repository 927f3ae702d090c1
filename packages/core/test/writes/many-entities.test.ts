import { createEndpoint, createRoute, hasMany } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { failure } from '../support/index.ts'
import { board, card, titles } from './board.ts'

const title = (state) => state.data?.title
const byPosition = { matches: () => true, compare: () => (a, b) => a.position - b.position }
const reversed = [1, 2, 3].map((id) => ({ id, position: 4 - id }))
const changesOf = (cards, edits) => edits.map(({ id, ...fields }) => cards.change(id, fields))

describe('an entity in an answer that the write did not hold its turn on', () => {
  test('does not undo an edit that was confirmed meanwhile', async () => {
    const { server, cards, api, open, pass } = await board()
    const item = await open(cards.item(1))
    const bulk = server.hold('POST /cards/list')
    const done = api.bulk([{ id: 1, position: 9 }])
    await bulk.apply()
    await api.patch(1, { title: 'x' })
    await bulk.answer()
    await done
    await pass()
    expect(item.seen(title)).toEqual(['x'])
    expect(item.now.data.position).toBe(9)
  })

  test('is read again if the server may have taken the two in the other order', async () => {
    const { server, cards, api, open, pass } = await board()
    const item = await open(cards.item(1))
    const bulk = server.hold('POST /cards/list')
    const done = api.bulk([{ id: 1, title: 'bulk' }])
    await api.patch(1, { title: 'x' })
    await bulk.answer()
    await done
    await pass()
    expect(title(item.now)).toBe('bulk')
  })

  test('is read again if a read that overlapped the write lands after it with the old value', async () => {
    const { server, cards, api, open, pass } = await board()
    const item = await open(cards.item(1))
    const [bulk, read] = [server.hold('POST /cards/list'), server.hold('GET /cards/1')]
    const done = [api.bulk([{ id: 1, title: 'bulk' }]), api.get(1)]
    await read.apply()
    await bulk.answer()
    await read.answer()
    await Promise.all(done)
    await pass()
    expect(title(item.now)).toBe('bulk')
  })

  test('does not come back from a delete', async () => {
    const { server, cards, api, open, pass } = await board()
    const list = await open(cards.list())
    const bulk = server.hold('POST /cards/list')
    const done = api.bulk([{ id: 1, title: 'bulk' }])
    await bulk.apply()
    await api.delete(1)
    await bulk.answer()
    await done
    await pass()
    expect(list.seen(titles)).toEqual(['bc'])
  })

  test('costs no read where nothing overlapped', async () => {
    const { server, cards, api, open, pass } = await board()
    const list = await open(cards.list())
    await api.bulk([{ id: 1, title: 'x' }])
    await pass()
    expect([titles(list.now), server.lines()]).toEqual(['xbc', ['POST /cards/list']])
  })
})

describe.for([true, false])('a bulk answer of bare ids (partialUpdate: %s)', (partialUpdate) => {
  test.for([true, false])(
    'erases nothing, and has the entities read again (changes: %s)',
    async (hasChanges) => {
      const { server, cards, api, stored, open, pass } = await board({ partialUpdate })
      const list = await open(cards.list())
      server.on('POST /cards/list', () => ((stored(1).title = 'x'), { body: [{ id: 1, ok: true }] }))
      await api.with({ changes: hasChanges ? [cards.change(1, { title: 'x' })] : [] }).bulk([])
      await pass()
      expect(list.seen(titles)).toEqual(hasChanges ? ['xbc'] : ['abc', 'xbc'])
    },
  )
})

describe('a write that names no entity and returns none', () => {
  test.for([
    ['quiet', [{ id: 1, title: 'x' }], 'x'],
    ['removeMany', [1], undefined],
  ] as const)('makes items stale as well as lists: %s', async ([route, edits, expected]) => {
    const { cards, api, open, pass } = await board()
    const item = await open(cards.item(1))
    await api[route](edits)
    await pass()
    expect(title(item.now)).toBe(expected)
  })

  test('does so too if its outcome is unknown', async () => {
    const { server, cards, api, open, pass } = await board()
    const item = await open(cards.item(1))
    const write = server.hold('POST /cards/list')
    const failed = failure(api.bulk([{ id: 1, title: 'x' }]))
    await write.apply()
    await write.drop()
    await failed
    await pass()
    expect(title(item.now)).toBe('x')
  })
})

describe('changes', () => {
  test('show in one batch, and a refusal takes them back in one', async () => {
    const { server, cards, api, open } = await board(byPosition)
    const list = await open(cards.list())
    const write = server.hold('POST /cards/none')
    const failed = failure(api.with({ changes: changesOf(cards, reversed) }).quiet(reversed))
    await write.refuse()
    expect((await failed).outcome).toBe('rejected')
    expect(list.states.map(titles)).toEqual(['cba', 'abc'])
  })

  test('stay after an answer that does not hold them, and one read of the list checks them all', async () => {
    const { server, cards, api, open, pass } = await board(byPosition)
    const list = await open(cards.list())
    await api.with({ changes: changesOf(cards, reversed) }).quiet(reversed)
    expect(titles(list.now)).toBe('cba')
    await pass()
    await pass()
    expect(server.lines()).toEqual(['POST /cards/none', 'GET /cards'])
  })

  test('that the server did not make are corrected', async () => {
    const { cards, api, open, pass } = await board()
    const [one, two] = [await open(cards.item(1)), await open(cards.item(2))]
    await api.with({ changes: [cards.change(1, { title: 'x' }), cards.change(2, null)] }).quiet([])
    expect([title(one.now), two.now.status]).toEqual(['x', 'deleted'])
    await pass()
    expect([title(one.now), title(two.now)]).toEqual(['a', 'b'])
  })

  test('give way to an answer that holds the entity, with no read', async () => {
    const { server, cards, api, open, pass } = await board()
    const list = await open(cards.list())
    await api.with({ changes: [cards.change(1, { title: 'guess' })] }).bulk([{ id: 1, title: 'x' }])
    await pass()
    expect([list.seen(titles), server.lines()]).toEqual([['guessbc', 'xbc'], ['POST /cards/list']])
  })

  test('take their turn on each entity, in the order of the calls', async () => {
    const { server, cards, api, open, stored } = await board()
    await open(cards.list())
    const first = server.hold('PATCH /cards/1')
    const edits = [1, 2].map((id) => ({ id, title: 'bulk' }))
    const done = [
      api.patch(1, { title: 'first' }),
      api.with({ changes: changesOf(cards, edits) }).bulk(edits),
      api.patch(2, { title: 'last' }),
      api.patch(3, { title: 'apart' }),
    ]
    await first.arrived()
    expect(server.lines().sort()).toEqual(['PATCH /cards/1', 'PATCH /cards/3'])
    await first.answer()
    await Promise.all(done)
    expect([1, 2].map((id) => [stored(id).title, cards.getResource(id).title])).toEqual([
      ['bulk', 'bulk'],
      ['last', 'last'],
    ])
  })

  test('may be functions, of any resource, beside a built-in write', async () => {
    const { server, cards, boards, api, open } = await board()
    const [list, parent] = [await open(cards.list()), await open(boards.item(1))]
    const write = server.hold('DELETE /cards/1')
    const changes = [boards.change(1, ({ name }) => ({ name: `${name}!` })), cards.change(2, () => null)]
    const failed = failure(api.delete(1, { changes }))
    expect([titles(list.now), parent.now.data.name, boards.meta(1).getState().write.pending]).toEqual([
      'c',
      'Todo!',
      1,
    ])
    await write.refuse()
    await failed
    expect([titles(list.now), parent.now.data.name]).toEqual(['abc', 'Todo'])
  })

  test('wait for a temporary id, and follow it', async () => {
    const { server, cards, api, bodies } = await board()
    const create = server.hold('POST /cards')
    const created = api.create({ title: 'new' })
    const edits = [{ id: created.tempId, title: 'x' }]
    const done = api.with({ changes: changesOf(cards, edits) }).quiet(edits)
    expect(cards.getResource(created.tempId).title).toBe('x')
    await create.answer()
    await done
    expect([bodies().at(-1), cards.getResource(100).title]).toEqual([
      { edits: [{ id: 100, title: 'x' }] },
      'x',
    ])
  })

  test('on a route and on an endpoint are a function of the arguments', async () => {
    const changes = (ids) => ids.map((id) => cards.change(id, null))
    const handler = (edits) => ({ body: { edits } })
    const { server, client, cache, cards, api, open } = await board({
      routes: {
        archive: createRoute({ method: 'POST', dataType: 'none', resource: 'delete', handler, changes }),
      },
    })
    const list = await open(cards.list())
    const endpoint = createEndpoint({
      name: 'archive',
      url: '/cards/delete',
      method: 'POST',
      client,
      cache,
      changes: ({ edits }: any) => changes(edits),
    })
    const done = [api.archive([1]), endpoint.call({ edits: [2] })]
    expect(titles(list.now)).toBe('c')
    await Promise.all(done)
    expect([titles(list.now), server.db.cards]).toEqual(['c', [card(3)]])
  })

  test("reach the write's own cache, whichever the resource was declared in", async () => {
    const { cards, newCache } = await board()
    const other = cards.in(newCache())
    await Promise.all([cards.item(1).load(), other.item(1).load()])
    const done = other.getApiHandlers().patch(2, {}, { changes: [cards.change(1, { title: 'x' })] })
    expect([cards.getResource(1).title, other.getResource(1).title]).toEqual(['a', 'x'])
    await done
  })

  test('are rolled back when one of their resources is cleared', async () => {
    const { server, cards, boards, api } = await board()
    await cards.item(1).load()
    const write = server.hold('PATCH /cards/1')
    const failed = failure(api.patch(1, { title: 'x' }, { changes: [boards.change(1, { name: 'x' })] }))
    await write.arrived()
    boards.clearStore()
    expect([(await failed).code, cards.getResource(1).title]).toEqual(['aborted', 'a'])
  })

  test('that are not from resource.change fail the write unsent', async () => {
    const { server, api } = await board()
    const error = await failure(api.patch(1, {}, { changes: [{ id: 1 }] }))
    expect([error.message, error.outcome, server.lines()]).toEqual([
      expect.stringMatching(/changes/),
      'unsent',
      [],
    ])
  })
})

describe('deleting an entity', () => {
  test.for([
    ['both ways', {}, {}],
    ['from the child', {}, { relations: undefined }],
    ['from the parent', { relations: undefined }, {}],
  ] as const)('makes stale what names it by a foreign key that is declared %s', async ([, child, parent]) => {
    const { server, cards, boards, stored, open, pass } = await board(child, parent)
    stored(3).boardId = 2
    await boards.list().load()
    const [list, item, other] = [
      await open(cards.list()),
      await open(cards.item(1)),
      await open(cards.item(3)),
    ]
    server.db.cards = [stored(3)]
    await boards.getApiHandlers().delete(1)
    await pass()
    expect([titles(list.now), item.now.status, other.states]).toEqual(['c', 'deleted', []])
  })

  test('makes stale what names it in an array of keys', async () => {
    const relations = { seenOn: hasMany(() => boards, { idsKey: 'boardIds' }) }
    const { cards, boards, stored, open, pass } = await board({ relations }, { relations: undefined })
    stored(1).boardIds = [1, 2]
    const item = await open(cards.item(1))
    stored(1).boardIds = [1]
    await boards.getApiHandlers().delete(2)
    await pass()
    expect(item.now.data.boardIds).toEqual([1])
  })

  test('with a 404 has the lists that held it read once, which shows up a wrong URL', async () => {
    const { server, cards, api, open, pass } = await board()
    const list = await open(cards.list())
    server.on(/cards\/1/, { status: 404 })
    await api.delete(1)
    await pass()
    await pass()
    expect([list.seen(titles), server.lines()]).toEqual([
      ['bc', 'abc'],
      ['DELETE /cards/1', 'GET /cards'],
    ])
  })
})

describe('invalidates', () => {
  async function withStats(options = {}) {
    const world = await board(options)
    const { server, client, cache } = world
    server.on('GET /stats', () => ({ body: { cards: server.db.cards!.length } }))
    return { ...world, stats: createEndpoint({ name: 'stats', url: '/stats', client, cache }) }
  }

  test('on a resource has endpoints read again once, after a burst of writes', async () => {
    const { server, api, stats, open, pass } = await withStats({ invalidates: () => [stats] })
    const view = await open(stats.view())
    await Promise.all([api.delete(1), api.delete(2)])
    await pass()
    expect([view.now.data, server.lines(/GET/)]).toEqual([{ cards: 1 }, ['GET /stats']])
  })

  test('is told of the write, and of a deleted entity as it was', async () => {
    const told: unknown[] = []
    const { api } = await board({
      invalidates: ({ handler, id, entity }) => (told.push([handler, id, entity.title]), []),
    })
    await api.create({ title: 'new' })
    await api.patch(100, { title: 'x' })
    await api.delete(100)
    expect(told).toEqual([
      ['create', 100, 'new'],
      ['patch', 100, 'x'],
      ['delete', 100, 'x'],
    ])
  })

  test('on a call reaches a whole resource, or one view alone', async () => {
    const { server, boards, api, open, pass } = await board()
    await open(boards.item(1))
    await open(boards.item(2))
    await api.patch(1, {}, { invalidates: ({ entity }) => [boards.item(entity.boardId)] })
    await pass()
    expect(server.lines(/GET/)).toEqual(['GET /boards/1'])
    server.forget()
    await api.patch(1, {}, { invalidates: () => [boards] })
    await pass()
    expect(server.lines(/GET/).sort()).toEqual(['GET /boards/1', 'GET /boards/2'])
  })

  test.for([
    ['refuse', []],
    ['drop', ['GET /stats']],
  ] as const)('follows a failure only if the server may have the write: %s', async ([end, reads]) => {
    const { server, api, stats, open, pass } = await withStats({
      routes: { ping: createRoute({ method: 'POST', dataType: 'none', invalidates: () => [stats] }) },
    })
    await open(stats.view())
    const write = server.hold('POST /cards')
    const failed = failure(api.ping())
    await write[end]()
    await failed
    await pass()
    expect(server.lines(/GET/)).toEqual(reads)
  })

  test('that returns something else is reported, and the write stands', async () => {
    const { api, errors } = await board({ invalidates: () => ['boards'] })
    expect((await api.patch(1, { title: 'x' })).title).toBe('x')
    expect(String(errors.splice(0))).toMatch(/invalidates/)
  })
})
