import { hasMany, hasOne } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { setUp, watch } from '../support/index.ts'

const [ann, bob] = ['Ann', 'Bob'].map((name, index) => ({ id: index + 1, name }))

/** A post that came with its relations nested, whose row nothing has asked for yet. */
async function loaded(fields = {}) {
  const world = await setUp({ posts: [{ id: 1, author: ann, readers: [ann, bob], ...fields }] })
  const users = world.resource('users')
  const posts = world.resource('posts', {
    relations: { author: hasOne(() => users), readers: hasMany(() => users) },
  })
  const list = watch<any>(posts.list())
  await world.server.idle()
  return { ...world, users, posts, list }
}

describe("a nested entity's row has ids, however late it is asked for", () => {
  const row = { id: 1, author: 1, readers: [1, 2] }

  test('after a related entity has changed', async () => {
    const { users, posts, list } = await loaded()
    users.forceUpdate({ id: 1, name: 'New' })
    expect([list.now.data[0].author.name, posts.getState()[1]]).toEqual(['New', row])
  })

  test('after a related entity has been hidden by a pending delete', async () => {
    const { users, posts, list } = await loaded()
    const failed = users
      .getApiHandlers()
      .delete(1)
      .catch(() => {})
    expect(list.now.data[0]).toEqual({ id: 1, author: null, readers: [bob] })
    expect(posts.getState()[1]).toEqual(row)
    await failed
  })

  test('after a refetch that changes one relation', async () => {
    const { server, posts, list } = await loaded()
    server.db.posts![0]!.author = 2
    await posts.list().refetch()
    expect([list.now.data[0].author, posts.getState()[1]]).toEqual([bob, { ...row, author: 2 }])
  })

  test('as the server spelt them', async () => {
    const { posts } = await loaded({ readers: ['1', bob] })
    expect(posts.getState()[1].readers).toEqual(['1', 2])
  })

  test('in a snapshot', async () => {
    const { cache } = await loaded()
    expect(JSON.stringify(cache.dehydrate())).toContain(JSON.stringify(row))
  })
})
