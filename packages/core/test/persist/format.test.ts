import { byPage, createEndpoint } from '@restweave/core'
import { expect, test } from 'vitest'
import { watch } from '../support/index.ts'
import { setUpApp } from './app.ts'
import manyEntities from './fixtures/format-1-many-entities.json' with { type: 'json' }
import fixture from './fixtures/format-1.json' with { type: 'json' }

// The fixture stands for what is in users' browsers. Never edit it: a new format gets a new one beside it.
test('storage of format 1 opens, shows its data and sends its writes', async () => {
  const { server, browser, online, load, writes } = await setUpApp()
  for (const [key, value] of Object.entries(fixture)) browser.disk.set(key, JSON.stringify(value))
  server.on('PUT /posts/100', { status: 204 })
  online.set(false)
  const pagination = byPage({ page: '_page', size: '_limit', pageSize: 1 })
  const { cache, client, posts, users, outbox, start } = load({ resource: { etag: true, pagination } })
  const stats = createEndpoint({ name: 'stats', url: '/stats', client, cache })
  await start({ resources: [posts, users, stats] })
  await server.idle()

  expect(posts.list().getState().data).toMatchObject([
    { title: 'Edited', user: { name: 'Ada', joined: new Date(86_400_000) } },
    { title: 'Two', likes: 1 },
    { title: 'Three', user: { name: 'Grace' } },
  ])
  expect(posts.pages().getState()).toMatchObject({ ids: [1], page: 1, hasNext: true })
  expect(posts.item(9).getState().status).toBe('deleted')
  expect(users.item(1).getState().isPartial).toBe(true)
  expect(users.item('me').getState().data.name).toBe('Grace')
  expect(stats.view().getState().data).toEqual({ visits: 3 })
  expect(outbox.getState().failed).toMatchObject([{ key: 'f', handler: 'delete', error: { status: 403 } }])

  online.set(true)
  await server.idle()
  expect(writes()).toEqual(['POST /posts', 'PATCH /posts/1', 'PUT /posts/100'])
  expect(server.requests).toMatchObject([
    { headers: { 'idempotency-key': 'key-b' }, body: { title: 'Three', userId: 50 } },
    { headers: { 'if-match': '"v1"', prefer: 'return=representation' } },
    { body: expect.stringContaining('hello') },
  ])
  expect(outbox.getState().writes).toMatchObject([{ key: 'd', status: 'held', error: { status: 500 } }])
})

test('storage of format 1 with changes, a merged burst and a rename opens, and sends each as one write', async () => {
  const { server, browser, online, open, pass, writes } = await setUpApp()
  for (const [key, value] of Object.entries(manyEntities)) browser.disk.set(key, JSON.stringify(value))
  online.set(false)
  const { posts, users } = await open()
  expect(posts.getState()).toEqual({ 1: { id: 1, title: 'Typed', likes: 1 }, 3: { id: 3, title: 'Moved' } })
  expect(users.getState()).toEqual({ 1: { id: 1, name: 'Grace' } })

  server.db.posts.push({ id: 3, title: 'Three', userId: 1 })
  const held = server.hold('PATCH /posts/3')
  online.set(true)
  watch(users.list({ active: true }))
  await held.answer()
  await pass()
  expect(writes()).toEqual(['PATCH /posts/1', 'PATCH /posts/3'])
  expect(server.requests.find(({ line }) => line === 'PATCH /posts/1')).toMatchObject({
    headers: { 'idempotency-key': 'key-a' },
    body: { title: 'Typed', likes: 1 },
  })
  expect(server.lines('GET /users?active=true')).toHaveLength(2)
})
