import { hasOne } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { setUp, watch } from '../support/index.ts'

describe('an item that is read with params', () => {
  test.each([
    ['fields', undefined, true],
    ['$select', true, true],
    ['brief', (params) => 'brief' in params, true],
    ['fields', (params) => !params.full, true],
    ['expand', (params) => !params.full, false],
    ['expand', true, false],
    ['fields', false, false],
  ])('%s, under summaries %s: partial is %s', async (name, summaries, isPartial) => {
    const { server, resource } = await setUp({ books: [{ id: 1, text: 'Long' }] })
    server.on(/\?/, { body: { id: 1 } })
    const books = resource('books', { summaries })
    await books.item(1, { params: { [name]: 'id' } }).load()
    expect(books.item(1).getState().isPartial).toBe(isPartial)
    expect((await books.item(1).load()).text).toBe(isPartial ? 'Long' : undefined)
  })

  test('is still converted by a schema that it fits, but gets none of its defaults', async () => {
    const { resource } = await setUp({ books: [{ id: 1, at: 0 }] })
    const validate = (book) => ({ value: { text: '', ...book, at: new Date(book.at) } })
    const books = resource('books', { schema: { '~standard': { version: 1, vendor: 'test', validate } } })
    expect(await books.item(1, { params: { fields: 'at' } }).load()).toEqual({ id: 1, at: new Date(0) })
  })

  test('takes no field from a whole entity, even without partialUpdate', async () => {
    const { server, resource } = await setUp({ books: [{ id: 1, text: 'Long' }] })
    server.on(/\?/, { body: { id: 1 } })
    const api = resource('books', { partialUpdate: false }).getApiHandlers()
    await api.get(1)
    expect((await api.get(1, { params: { fields: 'id' } })).text).toBe('Long')
  })
})

describe('the objects inside a whole entity', () => {
  const whole = {
    id: 1,
    content: { rendered: 'a', raw: 'A' },
    files: [
      { id: 1, size: 1 },
      { id: 2, size: 2 },
    ],
    steps: [
      { at: 1, note: 'x' },
      { at: 2, note: 'y' },
    ],
    owner: { id: 1, email: 'ada' },
  }
  const brief = {
    id: 1,
    content: { rendered: 'b' },
    files: [{ id: 2 }],
    steps: [{ at: 1 }, { at: 3 }],
    owner: { id: 2 },
  }
  const merged = {
    id: 1,
    content: { rendered: 'b', raw: 'A' },
    files: [{ id: 2, size: 2 }],
    steps: [{ at: 1, note: 'x' }, { at: 3 }],
    owner: { id: 2 },
  }

  async function setUpPost() {
    const world = await setUp({ posts: [whole], comments: [{ id: 1, post: brief }] })
    world.server.on('GET /posts', { body: [brief] })
    const posts = world.resource('posts', { summaries: true })
    const comments = world.resource('comments', { relations: { post: hasOne(() => posts) } })
    return { ...world, posts, comments }
  }

  test.each(['posts', 'comments'])('keep their keys when a list of %s has fewer', async (name) => {
    const world = await setUpPost()
    const view = watch(world.posts.item(1))
    await world.pass()
    await world[name].list().load()
    expect(view.now.data).toEqual(merged)
    view.forget()
    await world[name].list().refetch()
    expect(view.states).toEqual([])
  })

  test('get their keys from a whole read that a summary overtook', async () => {
    const { server, posts } = await setUpPost()
    const held = server.hold('GET /posts/1')
    const loading = posts.item(1).load()
    await held.apply()
    await posts.list().load()
    await held.answer()
    expect(await loading).toEqual(merged)
  })

  test('lose a key to a write, and to a whole read', async () => {
    const { server, posts } = await setUpPost()
    await posts.item(1).load()
    await posts.getApiHandlers().patch(1, { content: { raw: 'B' } })
    expect(posts.getResource(1).content).toEqual({ raw: 'B' })
    server.db.posts![0] = brief
    expect(await posts.item(1).refetch()).toEqual(brief)
  })
})
