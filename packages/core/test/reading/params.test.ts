import { createEndpoint, getRequestKey, hasMany } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { setUp, watch } from '../support/index.ts'

class Range {
  constructor(public from: number) {}
}

describe.each([
  ['a Set', () => new Set([1]), (value) => value.add(2), '_q=1'],
  ['a Date', () => new Date(0), (value) => value.setTime(5), '_q=1970-01-01T00%3A00%3A00.000Z'],
  ['an instance', () => new Range(1), (value) => value.from++, '_q%5Bfrom%5D=1'],
  ['a Set in an array', () => [new Set([1])], (value) => value[0].add(2), '_q%5B0%5D=1'],
])('%s as a param', (_, make: () => any, change, query) => {
  test('is keyed by its content', async () => {
    const posts = (await setUp()).resource('posts')
    const changed = make()
    change(changed)
    const [one, same, other] = [make(), make(), changed].map((_q) => posts.list({ _q }).key)
    expect(one).toBe(same)
    expect(one).not.toBe(other)
  })

  test('is copied, so that a later change reaches no request and no key', async () => {
    const { server, resource } = await setUp({ posts: [{ id: 1 }] })
    const posts = resource('posts')
    const _q = make()
    const views = [posts.list({ _q }), posts.item(1, { params: { _q } })]
    const listing = posts.getApiHandlers().list({ _q })
    change(_q)
    await listing
    expect(posts.list({ _q: make() }).getState().status).toBe('success')
    for (const view of views) await view.refetch()
    expect(server.lines().map((line) => line.split('?')[1])).toEqual([query, query, query])
  })
})

test('the keys of plain data and dates are as they are stored', () => {
  expect(getRequestKey('posts', 'list', { b: [1, null], a: new Date(0) })).toBe(
    'posts.list({"a":"1970-01-01T00:00:00.000Z","b":["1",null]})',
  )
})

test('a form and an instance in the body of a read are keyed by content', async () => {
  const { client, cache } = await setUp()
  const search = createEndpoint<unknown, any>({
    name: 's',
    url: '/s',
    method: 'POST',
    kind: 'read',
    client,
    cache,
  })
  for (const make of [(n) => new URLSearchParams({ n }), (n) => new Range(n)]) {
    expect(search.view(make(1)).key).toBe(search.view(make(1)).key)
    expect(search.view(make(1)).key).not.toBe(search.view(make(2)).key)
  }
})

test('an instance that is given to a function stays itself, since it may hide its state', async () => {
  const { cache } = await setUp()
  const range = new Range(1)
  const isSame = createEndpoint({ name: 'same', cache, request: async (arg: Range) => arg === range })
  expect(await isSame.view(range).load()).toBe(true)
  expect(await isSame.view(new Range(1)).load()).toBe(false)
})

test('params with a cycle are refused', async () => {
  const range: any = new Range(1)
  range.self = range
  const posts = (await setUp()).resource('posts')
  expect(() => posts.list({ range })).toThrow(/cycle/)
})

describe('matches', () => {
  async function setUpMatching() {
    const world = await setUp({ posts: [{ id: 1, userId: 1 }] })
    const posts = world.resource('posts', { matches: (post, { userId }) => post.userId === userId })
    return { ...world, posts, api: posts.getApiHandlers() }
  }

  test.each(['before', 'after'])('gets the view’s 1, though a handler passes "1" %s it', async (when) => {
    const { server, posts, api, pass } = await setUpMatching()
    if (when === 'before') await api.list({ userId: '1' })
    const view = watch(posts.list({ userId: 1 }))
    await api.list({ userId: '1' })
    server.forget()
    await api.patch(1, { title: 'Edited' })
    await pass()
    expect(view.now.ids).toEqual([1])
    expect(server.lines(/GET/)).toEqual([])
  })

  test('leaves it to the server where two views’ spellings disagree', async () => {
    const { posts, api, pass } = await setUpMatching()
    const views = ['1', 1].map((userId) => watch(posts.list({ userId })))
    await pass()
    await api.create({ userId: 1 })
    await pass()
    expect(views[1]!.now.ids).toEqual([1, 100])
  })

  test('keeps a relation’s rows, though a view of the same list passes "1"', async () => {
    const { server, resource, posts, api, pass } = await setUpMatching()
    server.db.users = [{ id: 1 }]
    const users = resource('users', { relations: { posts: hasMany(() => posts, { foreignKey: 'userId' }) } })
    watch(posts.list({ userId: '1' }))
    const user = watch(users.item(1, { include: { posts: true } }))
    await pass()
    await api.patch(1, { title: 'Edited' })
    expect(user.now.data.posts).toHaveLength(1)
  })

  test('a list that followed writes under another spelling is read again', async () => {
    const { posts, api } = await setUpMatching()
    await api.list({ userId: '1' })
    await api.patch(1, { title: 'Edited' })
    expect(await posts.list({ userId: 1 }).load()).toHaveLength(1)
  })
})
