import { feathers } from '@feathersjs/feathers'
import { bodyParser, errorHandler, koa, rest } from '@feathersjs/koa'
import { MemoryService } from '@feathersjs/memory'
import { Ajv, getValidator, querySyntax } from '@feathersjs/schema'
import { byOffset, createCache, createResource, hasMany, hasOne } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { clients, idsOf, observed, range, start } from './start.ts'

function service(rows, paginate) {
  const store = Object.fromEntries(rows.map((row) => [row.id, row]))
  return new MemoryService({ store, startId: rows.length + 1, paginate })
}

function startFeathers() {
  const app = koa(feathers())
  app.use(errorHandler()).use(bodyParser())
  app.configure(rest())
  const paginate = { default: 10, max: 25 }
  const users = range(3).map((id) => ({ id, name: `User ${id}` }))
  const messages = range(60).map((id) => ({ id, text: `Message ${id}`, userId: (id % 3) + 1 }))
  app.use('users', service(users, paginate))
  app.use('messages', service(messages, paginate))
  // A query arrives as text, so filtering on a number needs a schema that converts it.
  const properties = querySyntax({ id: { type: 'number' }, userId: { type: 'number' } })
  const validator = getValidator({ type: 'object', properties }, new Ajv({ coerceTypes: true }))
  // Not the `validateQuery` hook: the memory service leaves a query that it has marked unpaged.
  const convert = async ({ params }) => void (params.query = await validator(params.query))
  app.hooks({ before: { find: [convert] } })
  return start(app.callback())
}

describe.each(clients)('Feathers, with the %s client', (_, createClient) => {
  async function setUp(pageSize = 20) {
    const { seen, baseUrl } = await startFeathers()
    const shared = {
      client: createClient({ baseUrl, arrayFormat: 'brackets' }),
      cache: createCache(),
      pagination: byOffset({ offset: '$skip', limit: '$limit', pageSize }),
      batch: { param: 'id[$in]', maxSize: 10 },
    }
    const users = createResource<any>({
      ...shared,
      name: 'users',
      url: '/users',
      relations: { messages: hasMany(() => messages, { foreignKey: 'userId' }) },
    })
    const messages = createResource<any>({
      ...shared,
      name: 'messages',
      url: '/messages',
      relations: { user: hasOne(() => users, { foreignKey: 'userId' }) },
      summaries: (params) => '$select' in params,
    })
    return { seen, users, messages, api: messages.getApiHandlers() }
  }

  test('creates, reads, patches, replaces and deletes', async () => {
    const { messages, api } = await setUp()
    const { id } = await api.create({ text: 'Hello', userId: 1 })
    const view = observed(messages.item(id))
    expect(await api.get(id)).toMatchObject({ id: 61, text: 'Hello' })
    await api.patch(id, { text: 'Patched' })
    expect(view.getState().data).toMatchObject({ text: 'Patched', userId: 1 })
    await api.put(id, { userId: 2 })
    expect(view.getState().data.text).toBeUndefined()
    // The answer to a DELETE holds the entity, and must not bring it back.
    await api.delete(id)
    expect(view.getState().status).toBe('deleted')
    await expect(api.get(id)).rejects.toMatchObject({ status: 404, body: { name: 'NotFound' } })
  })

  test('a list is unwrapped with its total, and a create does not join its first page', async () => {
    const { messages, api } = await setUp()
    const view = messages.list()
    await view.load()
    expect(view.getState()).toMatchObject({ ids: range(10), total: 60 })
    await api.create({ text: 'Last' })
    expect(view.getState().ids).toEqual(range(10))
  })

  test('pages are read in the order of a nested $sort', async () => {
    const { seen, messages } = await setUp()
    expect(idsOf(await messages.pages({ $sort: { id: -1 } }).loadAll())).toEqual(range(60).reverse())
    expect(seen).toHaveLength(3)
  })

  test('a page size above the server’s cap skips no row', async () => {
    const { messages } = await setUp(40)
    expect(idsOf(await messages.pages().loadAll())).toEqual(range(60))
  })

  test('thirty gets are three $in requests', async () => {
    const { seen, api } = await setUp()
    expect(idsOf(await Promise.all(range(30).map((id) => api.get(id))))).toEqual(range(30))
    expect(seen).toHaveLength(3)
    expect(seen[0]).toContain('id[$in][]=1&id[$in][]=2')
  })

  test('include fetches the users of a page in one request', async () => {
    const { seen, messages } = await setUp()
    const data = await messages.pages({}, { include: { user: true } }).load()
    expect(data.slice(0, 3).map((message) => message.user.name)).toEqual(['User 2', 'User 3', 'User 1'])
    expect(seen).toHaveLength(2)
  })

  test('an included hasMany holds every child, though the server pages them', async () => {
    const { users } = await setUp()
    const user = await users.item(1, { include: { messages: true } }).load()
    expect(idsOf(user.messages)).toEqual(range(20).map((n) => n * 3))
  })

  test('a $select list gives summaries, which an item view completes', async () => {
    const { messages } = await setUp()
    await messages.list({ $select: ['userId'] }).load()
    expect(messages.item(1).getState()).toMatchObject({ isPartial: true, data: { userId: 2 } })
    expect((await messages.item(1).load()).text).toBe('Message 1')
  })
})
