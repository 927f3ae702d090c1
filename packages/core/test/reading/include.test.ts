import { hasMany, hasOne } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { idsOf, range } from '../servers/start.ts'
import { failure, setUp, watch } from '../support/index.ts'

async function setUpBlog(cacheOptions = {}, count = 2) {
  const world = await setUp(
    {
      posts: range(count).map((id) => ({ id, title: `Post ${id}`, author: id })),
      users: range(count).map((id) => ({ id, name: `User ${id}`, company: 1 })),
      companies: [{ id: 1, name: 'Company', boss: 1 }],
      comments: range(3).map((id) => ({ id, postId: id < 3 ? 1 : 2, author: 2 })),
    },
    cacheOptions,
  )
  const { resource } = world
  const companies = resource('companies', { relations: { boss: hasOne(() => users) } })
  const users = resource('users', { relations: { company: hasOne(() => companies) } })
  const comments = resource('comments', { relations: { author: hasOne(() => users) } })
  const posts = resource('posts', {
    relations: { author: hasOne(() => users), comments: hasMany(() => comments, { foreignKey: 'postId' }) },
  })
  return { ...world, companies, users, comments, posts }
}

describe('include', () => {
  test('shows each level as it arrives', async () => {
    const { server, posts } = await setUpBlog()
    const view = watch(posts.item(1, { include: { author: { company: true } } }))
    await server.idle()
    expect(
      view.seen(({ data, isFetching }) => [data?.author.name, data?.author.company?.name, isFetching]),
    ).toEqual([
      [undefined, undefined, true],
      ['User 1', undefined, true],
      ['User 1', 'Company', false],
    ])
  })

  test('asks for each entity once, round a cycle too', async () => {
    const { server, posts } = await setUpBlog()
    const include = { author: { company: { boss: { company: true } } } }
    const data = await posts.list({}, { include }).load()
    expect(data[1].author.company.boss.company.name).toBe('Company')
    expect(data[0]).toBe(posts.getResource(1))
    expect(server.lines().sort()).toEqual(['GET /companies/1', 'GET /posts', 'GET /users/1', 'GET /users/2'])
  })

  test('follows a chain of fifty', async () => {
    const { resource } = await setUp({ nodes: range(60).map((id) => ({ id, next: id + 1, n: id })) })
    const nodes = resource('nodes', { relations: { next: hasOne(() => nodes) } })
    const include = range(50).reduce<any>((inner) => ({ next: inner }), true)
    await nodes.item(1, { include }).load()
    expect(Object.keys(nodes.getState())).toHaveLength(51)
  })

  test('fetches a nested entity whole, and leaves a whole one alone', async () => {
    const { server, posts, users } = await setUpBlog()
    server.db.posts![0]!.author = { id: 1, name: 'Short' }
    await users.item(2).load()
    server.forget()
    await posts.list({}, { include: { author: true } }).load()
    expect(server.lines()).toEqual(['GET /posts', 'GET /users/1'])
  })

  test.each([
    ['a view', (posts) => posts.list({}, { include: { author: true } }).load()],
    ['a handler', (posts) => posts.getApiHandlers().list({}, { include: { author: true } })],
  ])('in %s keeps to maxParallel', async (_, load) => {
    const { server, posts } = await setUpBlog({ maxParallel: 2 }, 5)
    const holds = range(5).map(() => server.hold(/users/))
    const loading = load(posts)
    for (const [index, held] of holds.entries()) {
      await held.arrived()
      expect(server.lines(/users/)).toHaveLength(Math.min(index + 2, 5))
      await held.answer()
    }
    expect((await loading).map((post) => post.author.name)).toEqual(range(5).map((id) => `User ${id}`))
  })

  test('a get does not wait behind queued includes of the same entity', async () => {
    const { server, posts, users } = await setUpBlog({ maxParallel: 1 }, 3)
    const held = server.hold('GET /users/1')
    watch(posts.list({}, { include: { author: true } }))
    await held.arrived()
    const view = watch(users.item(3))
    await server.idle()
    expect(view.now.status).toBe('success')
  })

  test('cancel sends none of the queued requests, and frees their places', async () => {
    const { server, posts } = await setUpBlog({ maxParallel: 1 }, 5)
    const held = server.hold(/users/)
    const view = posts.list({}, { include: { author: true } })
    const failed = failure(view.load())
    await held.arrived()
    view.cancel()
    expect((await failed).code).toBe('aborted')
    await server.idle()
    expect(server.lines(/users/)).toHaveLength(1)
    expect((await view.load())[4].author.name).toBe('User 5')
  })

  test('a related 404 reads as null and is no failure', async () => {
    const { server, posts } = await setUpBlog()
    server.db.users!.pop()
    expect((await posts.list({}, { include: { author: true } }).load())[1].author).toBeNull()
    expect((await posts.getApiHandlers().get(2, { include: { author: true } })).author).toBeNull()
  })

  test('a related failure shows once, keeps the data, and is tried again by refetch', async () => {
    const { server, posts, pass } = await setUpBlog()
    const held = server.hold('GET /users/1')
    const view = posts.item(1, { include: { author: true } })
    watch(view)
    await held.refuse(500)
    await pass()
    expect(view.getState()).toMatchObject({ status: 'error', data: { title: 'Post 1' }, isFetching: false })
    expect(server.lines(/users/)).toHaveLength(1)
    expect((await view.refetch()).author.name).toBe('User 1')
    expect(view.getState().status).toBe('success')
  })

  test('an edit that points at a new entity fetches it', async () => {
    const { server, posts } = await setUpBlog()
    const view = watch(posts.item(1, { include: { author: true } }))
    await server.idle()
    await posts.getApiHandlers().patch(1, { author: 2 })
    await server.idle()
    expect(view.now.data.author.name).toBe('User 2')
  })

  test('invalidating an included entity refetches it', async () => {
    const { server, posts, users, pass } = await setUpBlog()
    const view = watch(posts.item(1, { include: { author: true } }))
    await server.idle()
    server.db.users![0]!.name = 'Renamed'
    users.invalidate(1)
    await pass()
    expect(view.now.data.author.name).toBe('Renamed')
  })

  test('a null relation and `false` fetch nothing', async () => {
    const { server, posts } = await setUpBlog()
    server.db.posts![0]!.author = null
    await posts.item(1, { include: { author: true, comments: false } }).load()
    expect(server.lines()).toEqual(['GET /posts/1'])
  })

  test('an unknown relation is an error that lists the known ones', async () => {
    const { server, posts } = await setUpBlog()
    const include = { author: { compnay: true } }
    expect(() => posts.item(1, { include }).getState()).toThrow(/users.*compnay.*company/)
    expect((await failure(posts.getApiHandlers().get(1, { include }))).code).toBe('invalid')
    expect(server.lines()).toEqual([])
  })
})

describe('hasMany by foreignKey', () => {
  const include = { comments: { author: true } }

  test('resolves only in views that include it', async () => {
    const { posts } = await setUpBlog()
    const post = await posts.item(1, { include }).load()
    expect(post.comments.map((comment) => comment.author.name)).toEqual(['User 2', 'User 2'])
    expect(posts.item(1).getState().data).not.toHaveProperty('comments')
  })

  test('follows a create and a delete with no read, and wakes no other view', async () => {
    const { server, posts, comments, pass } = await setUpBlog()
    const [view, plain, sibling] = [
      posts.item(1, { include }),
      posts.item(1),
      posts.item(2, { include }),
    ].map(watch)
    await server.idle()
    for (const one of [server, plain, sibling]) one!.forget()
    const api = comments.getApiHandlers()
    await api.create({ postId: 1, author: 2 })
    await api.delete(1)
    await pass()
    expect(idsOf(view!.now.data.comments)).toEqual([2, 100])
    expect([server.lines(/GET/), plain!.states, sibling!.states]).toEqual([[], [], []])
  })

  test('a child’s change renews its own parent alone', async () => {
    const { posts, comments } = await setUpBlog()
    const view = posts.list({}, { include })
    const before = await view.load()
    comments.forceUpdate({ id: 1, text: 'Edited' })
    const after = view.getState().data!
    expect(after[0].comments[0].text).toBe('Edited')
    expect(after[0].comments[1]).toBe(before[0].comments[1])
    expect(after[1]).toBe(before[1])
  })

  test('a pending parent’s temporary id is never sent', async () => {
    const { server, posts, pass } = await setUpBlog()
    const view = watch(posts.list({}, { include: { comments: true } }))
    await server.idle()
    const created = posts.getApiHandlers().create({ title: 'New' })
    expect(view.now.data!.at(-1).comments).toEqual([])
    await created
    await pass()
    expect(server.lines().join()).not.toContain(encodeURIComponent(created.tempId))
    expect(view.now).toMatchObject({ status: 'success', isFetching: false })
  })

  test('fills the child’s nested URL', async () => {
    const { server, resource } = await setUp({ posts: [{ id: 1 }] })
    server.on('GET /posts/1/comments', { body: [{ id: 5 }] })
    const comments = resource('comments', { url: '/posts/:postId/comments' })
    const posts = resource('posts', {
      relations: { comments: hasMany(() => comments, { foreignKey: 'postId' }) },
    })
    expect((await posts.item(1, { include: { comments: true } }).load()).comments).toEqual([{ id: 5 }])
  })
})

describe('depth', () => {
  async function setUpLoaded() {
    const world = await setUpBlog()
    await world.posts.list({}, { include: { author: { company: true } } }).load()
    return world
  }

  test('past it, a related entity reads as its id alone', async () => {
    const { posts } = await setUpLoaded()
    expect(posts.item(1, { depth: 0 }).getState().data.author).toEqual({ id: 1 })
    expect(posts.item(1, { depth: 1 }).getState().data.author).toEqual({
      id: 1,
      name: 'User 1',
      company: { id: 1 },
    })
  })

  test('a change past it wakes nobody', async () => {
    const { posts, companies } = await setUpLoaded()
    const view = watch(posts.list({}, { depth: 1 }))
    const before = view.now
    companies.forceUpdate({ id: 1, name: 'Renamed' })
    expect(view.states).toEqual([])
    expect(view.now).toBe(before)
  })

  test('a change within it renews only what reaches it', async () => {
    const { posts, users } = await setUpLoaded()
    const view = watch(posts.list({}, { depth: 1 }))
    const before = view.now.data!
    users.forceUpdate({ id: 1, name: 'Renamed' })
    expect(view.now.data![0].author.name).toBe('Renamed')
    expect(view.now.data![0].author.company).toBe(before[0].author.company)
    expect(view.now.data![1]).toBe(before[1])
  })

  test('an entity at one level is one object, and a cycle ends', async () => {
    const { posts } = await setUpLoaded()
    const data = posts.list({}, { depth: 2 }).getState().data!
    expect(data[0].author.company).toBe(data[1].author.company)
    expect(JSON.parse(JSON.stringify(data))[0].author.company.boss).toEqual({ id: 1 })
  })

  test('an entity deleted past it reads as null', async () => {
    const { posts, users } = await setUpLoaded()
    const view = watch(posts.item(1, { depth: 0 }))
    users.forceRemove(1)
    expect(view.now.data.author).toBeNull()
  })

  test('an entity from such a view is sent back with ids', async () => {
    const { server, posts } = await setUpLoaded()
    const post = await posts.item(1, { depth: 1, include: { comments: true } }).load()
    await posts.getApiHandlers().put(1, { ...post, title: 'Again' })
    expect(server.requests.at(-1)!.body).toEqual({ id: 1, title: 'Again', author: 1 })
  })
})
