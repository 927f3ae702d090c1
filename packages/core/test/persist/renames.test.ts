import { expect, test } from 'vitest'
import { ignore, setUpApp } from './app.ts'

/** Posts whose key follows their title. */
async function setUpSlugs(options = {}) {
  const world = await setUpApp()
  const rows: any[] = [{ slug: 'old', title: 'old' }]
  world.server.on(/\/posts/, ({ method, segments: [, slug], body }) => {
    if (method === 'POST') rows.push({ ...body, slug: body.title })
    if (!slug) return { body: method === 'GET' ? rows : rows.at(-1) }
    const row = rows.find((one) => one.slug === slug)
    return row ? { body: Object.assign(row, body, { slug: body?.title ?? slug }) } : { status: 404 }
  })
  const resource = { primaryKey: 'slug', ...options }
  return {
    ...world,
    rows,
    open: (more = {}) => world.openWithPosts({ resource, ...more }),
    reopen: () => world.open({ resource }),
  }
}

test('writes that wait follow a rename in every tab', async () => {
  const { online, rows, open, writes } = await setUpSlugs()
  const [a, b] = [await open(), await open()]
  online.set(false)
  const saved = ['a', 'ab', 'abc'].map((title) => b.api.patch('old', { title }))
  await b.flush()
  online.set(true)
  expect((await Promise.all(saved)).map(({ slug }) => slug)).toEqual(['a', 'ab', 'abc'])
  expect(writes()).toEqual(['PATCH /posts/old', 'PATCH /posts/a', 'PATCH /posts/ab'])
  for (const app of [a, b]) {
    expect(app.posts.list().getState().data).toEqual(rows)
    expect(app.posts.item('old').getState()).toMatchObject({ status: 'deleted', renamedTo: 'abc' })
  }
})

test('a stored write follows the renames that earlier pages sent, however long ago', async () => {
  const { server, clock, online, rows, open, reopen } = await setUpSlugs()
  const first = await open()
  const held = server.hold('PATCH /posts/a')
  for (const title of ['a', 'ab', 'abc']) ignore(first.api.patch('old', { title }))
  await held.arrived()
  online.set(false)
  await held.answer()
  first.close()
  clock.advance(7 * 86_400_000)
  ;(await reopen()).close()
  expect((await reopen()).titles()).toEqual(['abc'])
  online.set(true)
  await server.idle()
  expect(rows).toEqual([{ slug: 'abc', title: 'abc' }])
})

test('a write that a tab stores before it has heard of the rename follows it', async () => {
  const { server, browser, rows, open } = await setUpSlugs()
  const [a, b] = [await open(), await open()]
  const held = server.hold('PATCH /posts/old')
  const renamed = a.api.patch('old', { title: 'new' })
  await held.arrived()
  a.tab.isMuted = true
  await held.answer()
  await renamed
  const liked = b.api.patch('old', { likes: 1 })
  await server.idle()
  while (browser.mail.length) browser.deliver()
  await liked
  expect(rows).toEqual([{ slug: 'new', title: 'new', likes: 1 }])
})

test('a write to a new entity that has taken the old key does not follow', async () => {
  const { server, online, rows, open, reopen } = await setUpSlugs()
  const first = await open()
  await first.api.patch('old', { title: 'new' })
  await first.api.create({ title: 'old' })
  online.set(false)
  ignore(first.api.patch('old', { likes: 1 }))
  await first.flush()
  first.close()
  online.set(true)
  await reopen()
  await server.idle()
  expect(rows.map(({ slug, likes }) => [slug, likes])).toEqual([
    ['new', undefined],
    ['old', 1],
  ])
})

test('a stored write follows a rename that no outbox sent', async () => {
  const { server, online, rows, load } = await setUpSlugs()
  const start = async () => {
    const app = load({ resource: { primaryKey: 'slug' } })
    return { ...app, ...(await app.start()) }
  }
  const first = await start()
  await first.api.list()
  const direct = first.declare('posts', { primaryKey: 'slug', offline: false }).getApiHandlers()
  const held = server.hold('PATCH /posts/old')
  void direct.patch('old', { title: 'new' })
  ignore(first.api.patch('old', { likes: 1 }))
  await held.arrived()
  online.set(false)
  await held.answer()
  first.close()
  online.set(true)
  await start()
  await server.idle()
  expect(rows).toEqual([{ slug: 'new', title: 'new', likes: 1 }])
})

test('with syncTabs alone, a renamed entity keeps its place in the other tab', async () => {
  const { server, rows, open } = await setUpSlugs({ offline: false })
  rows.push({ slug: 'other', title: 'other' })
  const [a, b] = [await open({ sync: true }), await open({ sync: true })]
  await a.api.patch('old', { title: 'new' })
  await server.idle()
  expect(b.posts.list().getState().ids).toEqual(['new', 'other'])
})
