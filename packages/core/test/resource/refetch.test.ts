import { hasMany, hasOne } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { setUp } from '../support/index.ts'

const [ann, bob] = [1, 2].map((id) => ({ id, name: `User ${id}` }))
const post = { id: 1, title: 'One', tags: ['a'], author: ann, readers: [ann, bob] }

async function loaded(options = {}) {
  const world = await setUp({ posts: [post] })
  const users = world.resource('users')
  const relations = { author: hasOne(() => users), readers: hasMany(() => users) }
  const posts = world.resource('posts', { relations, ...options })
  const api = posts.getApiHandlers()
  const [first] = await api.list()
  return { ...world, posts, api, first }
}

describe('an entity with relations that comes again', () => {
  test.for([
    ['a field', { title: 'Two' }],
    ['a part of a field', { tags: ['b'] }],
    ['a new field', { likes: 1 }],
    ['its related entity', { author: bob }],
    ['its related entity, to none', { author: null }],
    ['a field of its related entity', { author: { ...ann, age: 1 }, readers: [{ ...ann, age: 1 }, bob] }],
    ['the order of its related entities', { readers: [bob, ann] }],
    ['the last of its related entities', { readers: [ann, ann] }],
    ['the number of its related entities', { readers: [ann] }],
  ] as const)('shows a change in %s, and leaves the old row as it was', async ([, change]) => {
    const { server, posts, api, first } = await loaded()
    const row = posts.getState()[1]
    server.db.posts = [{ ...post, ...change }]
    expect(await api.list()).toEqual([{ ...post, ...change }])
    expect(first).toEqual(post)
    expect(row).toEqual({ ...post, author: 1, readers: [1, 2] })
  })

  test('keeps its object when the same relations come as ids, and is then sent with ids', async () => {
    const { server, api, first } = await loaded()
    server.db.posts = [{ ...post, author: 1, readers: [1, 2] }]
    expect((await api.list())[0]).toBe(first)
    await api.put(1, first)
    expect(server.requests.at(-1)!.body).toMatchObject({ author: 1, readers: [1, 2] })
  })

  test('loses a field that it lacks, without partialUpdate', async () => {
    const { server, api } = await loaded({ partialUpdate: false })
    const { tags: _, ...rest } = post
    server.db.posts = [rest]
    expect(await api.list()).toEqual([rest])
  })

  test('does not outrank an older read on a field that it lacks', async () => {
    const { server, posts, api } = await loaded()
    const older = server.hold('GET /posts/1')
    const got = api.get(1)
    await older.arrived()
    const { title: _, ...rest } = post
    server.db.posts = [rest]
    await api.list()
    await older.answer({ body: { ...post, title: 'Two' } })
    await got
    expect(posts.getResource(1).title).toBe('Two')
  })
})
