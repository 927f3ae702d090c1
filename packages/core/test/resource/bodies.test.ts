import { createRoute, hasOne } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { ann, bob, library } from './library.ts'

describe('a cached entity sent back as a body', () => {
  async function sendBack(row, edit = (entity) => entity) {
    const { server, users, api } = await library(row)
    users.forceUpdate([ann, bob])
    await api.put(1, edit(await api.get(1)))
    return server.requests.at(-1)!.body
  }

  test.for([
    ['ids', { author: 1, readers: [2, 9], cover: { colour: 'red', artist: 2 } }],
    ['nested entities', { author: ann, readers: [bob], cover: { artist: bob } }],
    ['a foreign key', { editorId: 1 }],
    ['a nested entity without its foreign key', { editor: ann }],
    ['nulls', { author: null, editorId: null, readers: [] }],
  ] as const)('goes as the server sent it: %s', async ([, fields]) => {
    const row = { id: 1, ...fields }
    expect(await sendBack(row)).toEqual(row)
    expect(await sendBack(row, (entity) => ({ ...entity, title: 'New' }))).toEqual({ ...row, title: 'New' })
  })

  test('leaves out an expansion that came beside its foreign key', async () => {
    expect(await sendBack({ id: 1, editorId: 1, editor: ann })).toEqual({ id: 1, editorId: 1 })
  })

  test('has no cycle', async () => {
    const body = await sendBack({ id: 1, author: { ...ann, favourite: { id: 1, author: { id: 1 } } } })
    expect(body.author.name).toBe('Ann')
    expect([1, { id: 1 }]).toContainEqual(body.author.favourite)
  })

  test('carries a changed foreign key, not the entity that it used to name', async () => {
    expect(await sendBack({ id: 1, editorId: 1 }, (entity) => ({ ...entity, editorId: 2 }))).toEqual({
      id: 1,
      editorId: 2,
    })
  })

  test('carries a changed related entity as its foreign key', async () => {
    expect(await sendBack({ id: 1, editorId: 1 }, (entity) => ({ ...entity, editor: bob }))).toEqual({
      id: 1,
      editorId: 2,
    })
  })

  test('goes in that form as a copy with no id, and inside the array of an extra route', async () => {
    const { server, users, resource } = await library()
    server.on(/shelves/, { body: { id: 1, owner: 1 } })
    const shelves = resource('shelves', {
      relations: { owner: hasOne(() => users) },
      routes: { saveAll: createRoute({ method: 'PUT', dataType: 'none', handler: (body) => ({ body }) }) },
    })
    users.forceUpdate({ ...ann, boss: 1 })
    const api = shelves.getApiHandlers() as any
    const shelf = await api.get(1)
    await api.create({ ...shelf, id: undefined })
    await api.saveAll([shelf])
    expect(server.requests.slice(1).map(({ body }) => body)).toEqual([{ owner: 1 }, [{ id: 1, owner: 1 }]])
  })

  test('leaves out an included list', async () => {
    const { server, books, api } = await library({ id: 1 })
    await api.put(1, { ...(await books.item(1, { include: { notes: true } }).load()) })
    expect(server.requests.at(-1)!.body).toEqual({ id: 1 })
  })

  test('goes as the server sent it though another row came in another form', async () => {
    const { server, api } = await library({ id: 1, author: 1 }, { id: 2, author: bob })
    const [first, second] = await api.list()
    await api.put(1, first)
    await api.put(2, second)
    expect(server.requests.slice(1).map(({ body }) => body.author)).toEqual([1, bob])
  })

  test('a new nested entity with no id is sent as it is', async () => {
    const { server, api } = await library()
    server.on('POST /books', { body: { id: 1, author: ann, readers: [bob] } })
    const body = { author: { name: 'Ann' }, readers: [{ name: 'Bob' }] }
    expect((await api.create(body)).author).toEqual(ann)
    expect(server.requests[0]!.body).toEqual(body)
  })
})
