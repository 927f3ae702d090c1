import { getActivity } from '@restweave/core'
import { expect, test } from 'vitest'
import { failure, watch } from '../support/index.ts'
import { board, titles } from './board.ts'

const debounce = 300

test('a burst of patches shows at once, and leaves as one request after the last', async () => {
  const { cards, api, pass, bodies } = await board()
  await cards.item(1).load()
  const done: Promise<any>[] = []
  for (const body of [{ title: 'x' }, { position: 9 }, { title: 'xy' }]) {
    done.push(api.patch(1, body, { debounce }))
    expect(cards.getResource(1)).toMatchObject(body)
    await pass(debounce - 1)
  }
  expect(bodies()).toEqual([])
  await pass(1)
  expect(bodies()).toEqual([{ title: 'xy', position: 9 }])
  expect((await Promise.all(done)).map(({ title }) => title)).toEqual(['xy', 'xy', 'xy'])
})

test('a refusal takes the whole burst back in one step, and rejects each call', async () => {
  const { server, cards, api, open, pass } = await board()
  const list = await open(cards.list())
  server.on(/PATCH/, { status: 422 })
  const failed = ['x', 'xy'].map((title) => failure(api.patch(1, { title }, { debounce })))
  await pass(debounce)
  expect((await Promise.all(failed)).map(({ status }) => status)).toEqual([422, 422])
  expect(list.states.map(titles)).toEqual(['xbc', 'xybc', 'abc'])
})

test('0 merges only behind a write in flight', async () => {
  const { server, api, bodies } = await board()
  const first = server.hold('PATCH /cards/1')
  const done = ['x', 'xy', 'xyz'].map((title) => api.patch(1, { title }, { debounce: 0 }))
  await first.answer()
  await Promise.all(done)
  expect(bodies()).toEqual([{ title: 'x' }, { title: 'xyz' }])
})

test('aborting meanwhile is an undo, and leaves no timer', async () => {
  const { server, cards, api, open, pass } = await board()
  const list = await open(cards.list())
  const undo = new AbortController()
  const failed = failure(api.delete(2, { debounce, signal: undo.signal }))
  undo.abort()
  expect(await failed).toMatchObject({ code: 'aborted', outcome: 'unsent' })
  await pass(debounce)
  expect([list.states.map(titles), server.lines()]).toEqual([['ac', 'abc'], []])
})

test('undoing one patch of a burst leaves the others', async () => {
  const { api, pass, bodies } = await board()
  const undo = new AbortController()
  const failed = failure(api.patch(1, { position: 9 }, { debounce, signal: undo.signal }))
  const done = api.patch(1, { title: 'x' }, { debounce })
  undo.abort()
  await pass(debounce)
  await Promise.all([failed, done])
  expect(bodies()).toEqual([{ title: 'x' }])
})

test("once they have left together, one caller's abort does not stop the others' write", async () => {
  const { server, api, pass } = await board()
  const write = server.hold('PATCH /cards/1')
  const controller = new AbortController()
  const done = [
    api.patch(1, { position: 9 }, { debounce, signal: controller.signal }),
    api.patch(1, { title: 'x' }, { debounce }),
  ]
  await pass(debounce)
  controller.abort()
  await write.answer()
  expect(await Promise.all(done)).toMatchObject([{ title: 'x' }, { position: 9 }])
})

test('any other write to the entity sends it now, and first', async () => {
  const { server, api, bodies } = await board()
  const done = ['x', 'xy'].map((title) => api.patch(1, { title }, { debounce }))
  await api.patch(2, { title: 'apart' })
  expect(server.lines()).toEqual(['PATCH /cards/2'])
  await Promise.all([...done, api.patch(1, { position: 9 })])
  expect(bodies().slice(1)).toEqual([{ title: 'xy' }, { position: 9 }])
})

test('the page being hidden sends it now', async () => {
  const { api, focus, bodies } = await board()
  const done = api.patch(1, { title: 'x' }, { debounce })
  focus.set(false)
  await done
  expect(bodies()).toEqual([{ title: 'x' }])
})

test.for([
  ['other headers', { title: 'x' }, { title: 'y' }, { headers: { 'x-user': '2' } }],
  ['other params', { title: 'x' }, { title: 'y' }, { params: { notify: true } }],
  ['a nested object that a server may merge', { style: { a: 1 } }, { style: { b: 2 } }, {}],
] as const)('patches with %s are not merged', async ([, first, second, options]) => {
  const { api, pass, bodies } = await board()
  const done = [api.patch(1, first, { debounce }), api.patch(1, second, { debounce, ...options })]
  await pass(debounce)
  await Promise.all(done)
  expect(bodies()).toEqual([first, second])
})

test('patches of a new entity wait for its id, and then leave as one', async () => {
  const { server, api, pass, bodies } = await board()
  const create = server.hold('POST /cards')
  const { tempId } = api.create({ title: '' })
  const done = ['x', 'xy'].map((title) => api.patch(tempId, { title }, { debounce }))
  await pass(debounce)
  await create.answer()
  await Promise.all(done)
  expect([server.lines(), bodies()[1]]).toEqual([['POST /cards', 'PATCH /cards/100'], { title: 'xy' }])
})

test('a clear drops it unsent', async () => {
  const { server, cache, api, pass } = await board()
  const failed = ['x', 'xy'].map((title) => failure(api.patch(1, { title }, { debounce })))
  cache.clear()
  await pass(debounce)
  expect([(await Promise.all(failed)).map(({ outcome }) => outcome), server.lines()]).toEqual([
    ['unsent', 'unsent'],
    [],
  ])
})

test('getActivity counts what is under way or waiting, once a batch', async () => {
  const { server, cache, api, pass } = await board()
  const activity = watch(getActivity(cache))
  const read = server.hold('GET /cards')
  const done = cache.batch(() => [api.list(), api.patch(1, {}, { debounce }), api.patch(1, {}, { debounce })])
  await read.answer()
  await pass(debounce)
  await Promise.all(done)
  expect(activity.states).toEqual([
    { reads: 1, writes: 2 },
    { reads: 0, writes: 2 },
    { reads: 0, writes: 0 },
  ])
})
