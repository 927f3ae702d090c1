import { describe, expect, test } from 'vitest'
import { blog, post, title } from './blog.ts'

const version = (entity) => entity.version

describe('version', () => {
  test.for([
    ['numbers', 9, 10],
    ['timestamps', '2030-01-09T00:00:00Z', '2030-01-10T00:00:00Z'],
    ['dates', new Date(9), new Date(10)],
    ['zero', 0, 1],
  ] as const)('a lower version loses, whenever it comes: %s', async ([, low, high]) => {
    const { posts } = await blog({ version })
    posts.forceUpdate({ id: 1, title: 'High', version: high })
    posts.forceUpdate({ id: 1, title: 'Low', version: low })
    expect(posts.getResource(1)).toEqual({ id: 1, title: 'High', version: high })
  })

  test('a later read from a lagging replica does not undo a write', async () => {
    const { server, posts, api } = await blog({ version })
    await api.patch(1, { title: 'New', version: 2 })
    server.on('GET /posts/1', { body: post(1, { version: 1 }) })
    expect((await api.get(1)).title).toBe('New')
    expect(posts.getResource(1).version).toBe(2)
  })

  test('a higher version wins though its read started first', async () => {
    const { server, posts, api, stored } = await blog({ version })
    const first = server.hold('GET /posts')
    const done = api.list()
    stored(1).version = 1
    await api.get(1)
    await first.answer({ body: [post(1, { title: 'High', version: 2 })] })
    await done
    expect(posts.getResource(1).title).toBe('High')
  })

  test("a push with a higher version outranks a write's late answer", async () => {
    const { server, posts, api, open } = await blog({ version })
    const item = await open(posts.item(1))
    const write = server.hold('PATCH /posts/1')
    const done = api.patch(1, { title: 'Mine' })
    posts.forceUpdate(post(1, { title: 'Theirs', version: 3 }))
    await write.answer({ body: post(1, { title: 'Mine', version: 2 }) })
    await done
    expect(item.seen(title)).toEqual(['Mine', 'Theirs'])
  })

  test('request order decides between equal versions, and where there is none', async () => {
    const { server, posts, api } = await blog({ version })
    const old = server.hold('GET /posts')
    const done = api.list()
    posts.forceUpdate([post(1, { title: 'Later', version: 1 }), post(2, { title: 'Later' })])
    await old.answer({ body: [post(1, { version: 1 }), post(2)] })
    await done
    expect([1, 2].map((id) => posts.getResource(id).title)).toEqual(['Later', 'Later'])
  })

  test('a lower version still supplies fields that the cache lacks', async () => {
    const { posts, api, stored } = await blog({ version })
    posts.forceUpdate({ id: 1, title: 'High', version: 2 })
    stored(1).version = 1
    expect(await api.get(1)).toMatchObject({ title: 'High', version: 2, draft: false })
  })

  test('a version function that throws on a nested stub is not given one', async () => {
    const { server, comments, posts } = await blog({ version: (entity) => entity.meta.version })
    posts.forceUpdate({ id: 1, title: 'High', meta: { version: 2 } })
    server.on('GET /comments/1', { body: { id: 1, post: { id: 1 } } })
    expect((await comments.getApiHandlers().get(1)).post.title).toBe('High')
  })
})
