import { createResource, hasOne } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { setUp } from '../support/index.ts'

const tables = { posts: [{ id: 1, title: 'One' }] }

describe('initialData', () => {
  test('is there from the start, with its nested entities normalized', async () => {
    const { resource } = await setUp()
    const posts = resource('posts', {
      relations: { author: hasOne(() => users) },
      initialData: { 1: { id: 1, author: { id: 2, name: 'Bob' } } },
    })
    const users = resource('users')
    expect(posts.item(1).getState()).toMatchObject({ status: 'success', data: { author: { name: 'Bob' } } })
    expect([posts.getState(), users.getState()]).toEqual([
      { 1: { id: 1, author: 2 } },
      { 2: { id: 2, name: 'Bob' } },
    ])
  })

  test('is there when it is first reached through a relation', async () => {
    const { resource } = await setUp()
    const users = resource('users', { initialData: { 2: { id: 2, name: 'Bob' } } })
    const posts = resource('posts', { relations: { author: hasOne(() => users) } })
    posts.forceUpdate({ id: 1, author: 2 })
    expect(posts.getResource(1).author.name).toBe('Bob')
  })

  test('is not transformed, gives way to the server, and does not return after a clear', async () => {
    const { resource, cache } = await setUp(tables)
    const posts = resource('posts', {
      initialData: { 1: { id: 1, title: 'Seed' } },
      transformData: (wire) => ({ ...wire, title: `${wire.title}!` }),
    })
    expect(posts.getResource(1).title).toBe('Seed')
    expect((await posts.getApiHandlers().get(1)).title).toBe('One!')
    cache.clear()
    expect(posts.getState()).toEqual({})
  })

  test('does not appear after a clear that came before first use', async () => {
    const { resource, cache } = await setUp()
    const posts = resource('posts', { initialData: { 1: { id: 1 } } })
    cache.clear()
    expect(posts.getState()).toEqual({})
  })
})

describe('customStore', () => {
  async function stored() {
    const world = await setUp(tables)
    const customStore = new Map<string, any>([['5', { id: 5, title: 'Kept' }]])
    const posts = createResource<any>(
      'posts',
      '/posts',
      world.client,
      {},
      { cache: world.cache, customStore },
    )
    return { ...world, customStore, posts, api: posts.getApiHandlers() }
  }

  test('supplies the first rows, and holds only confirmed ones', async () => {
    const { server, posts, api, customStore } = await stored()
    expect(posts.getResource(5).title).toBe('Kept')
    await api.get(1)
    const held = ['PATCH /posts/1', 'POST /posts', 'DELETE /posts/5'].map(server.hold)
    const done = [api.patch(1, { title: 'New' }), api.create({}), api.delete(5)]
    expect(Object.fromEntries(customStore)).toEqual({
      1: { id: 1, title: 'One' },
      5: { id: 5, title: 'Kept' },
    })
    for (const write of held) await write.answer()
    await Promise.all(done)
    expect(Object.fromEntries(customStore)).toEqual({ 1: { id: 1, title: 'New' }, 100: { id: 100 } })
  })

  test('is emptied by a clear, even before first use', async () => {
    const { cache, customStore } = await stored()
    cache.clear()
    expect(customStore.size).toBe(0)
  })

  test('is refused by in(cache)', async () => {
    const { posts, newCache } = await stored()
    expect(() => posts.in(newCache())).toThrow(/customStore/)
  })

  test('does not leave half a response when it throws', async () => {
    const { server, posts, api, customStore, errors } = await stored()
    server.db.posts!.push({ id: 2 })
    posts.getState()
    customStore.set = () => {
      throw new Error('Full')
    }
    expect(await api.list()).toHaveLength(2)
    expect(errors.splice(0).join()).toContain('Full')
  })
})
