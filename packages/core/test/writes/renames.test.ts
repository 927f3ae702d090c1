import { createResource, createRoute, hasOne } from '@restweave/core'
import { expect, test } from 'vitest'
import { failure, setUp, watch } from '../support/index.ts'

/** Articles whose slug follows their title, unless it is sent. */
async function articles(answer = (row): object => ({ body: row })) {
  const world = await setUp({ comments: [] })
  const { server, resource } = world
  const rows: any[] = [{ slug: 'old', title: 'old', likes: 0 }]
  server.on(/\/articles/, ({ method, segments: [, slug, action], body }) => {
    const row = rows.find((one) => one.slug === (slug === 'like' ? body.slugs[0] : slug))
    if (!slug)
      return method === 'GET'
        ? { body: rows }
        : (rows.push({ ...body, slug: body.title }), { body: rows.at(-1) })
    if (!row) return { status: 404 }
    if (method === 'GET') return { body: row }
    if (method === 'DELETE') return (rows.splice(rows.indexOf(row), 1), { status: 204 })
    if (action || slug === 'like') row.likes++
    else Object.assign(row, body, { slug: body.slug ?? body.title ?? row.slug })
    return answer(row)
  })
  const model = resource('articles', {
    primaryKey: 'slug',
    routes: {
      like: createRoute({ method: 'POST', resource: 'like', handler: (slug) => ({ resourceId: slug }) }),
      likeAll: createRoute({
        method: 'POST',
        dataType: 'none',
        resource: 'like',
        handler: (slugs) => ({ body: { slugs } }),
        changes: (slugs: any) => slugs.map((slug) => model.change(slug, { likes: 1 })),
      }),
    },
  })
  const list = watch<any>(model.list())
  await server.idle()
  return { ...world, rows, model, list, api: model.getApiHandlers() as any }
}

test('edits that wait behind a rename follow the entity, and show throughout', async () => {
  const { rows, list, api, model } = await articles()
  list.forget()
  const results = await Promise.all(['a', 'ab', 'abc'].map((title) => api.patch('old', { title })))
  expect([rows, results.at(-1).slug]).toEqual([[{ slug: 'abc', title: 'abc', likes: 0 }], 'abc'])
  expect(list.seen(({ data }) => data.map(({ title }) => title).join())).toEqual(['a', 'ab', 'abc'])
  expect(['old', 'abc'].map((slug) => model.meta(slug).getState().write.pending)).toEqual([0, 0])
})

test.for([
  ['a route', (api) => api.like('old'), [{ slug: 'new', title: 'new', likes: 1 }]],
  ['a bulk route', (api) => api.likeAll(['old']), [{ slug: 'new', title: 'new', likes: 1 }]],
  [
    'a put of the old entity',
    (api) => api.put('old', { slug: 'old', title: 'x' }),
    [{ slug: 'new', title: 'x', likes: 0 }],
  ],
  ['a delete', (api) => api.delete('old'), []],
] as const)('%s follows it too', async ([, write, expected]) => {
  const { rows, list, api, pass } = await articles()
  await Promise.all([api.patch('old', { title: 'new' }), write(api)])
  await pass()
  expect([rows, list.now.data]).toEqual([expected, expected])
})

test('so does the foreign key in a write that waits elsewhere', async () => {
  const { server, resource, model, api, pass } = await articles()
  const comments = resource('comments', { relations: { article: hasOne(() => model, { foreignKey: 'on' }) } })
  const done = comments.getApiHandlers().create({ on: 'old' }, { debounce: 100 })
  await api.patch('old', { title: 'new' })
  await pass()
  await done
  expect(server.db.comments).toEqual([{ id: 100, on: 'new' }])
})

test('a temporary id goes on resolving through a rename', async () => {
  const { model, api } = await articles()
  const { tempId } = api.create({ title: 'a' })
  await api.patch(tempId, { title: 'b' })
  await api.patch(tempId, { title: 'c' })
  expect(model.getResource(tempId).slug).toBe('c')
})

test('so does the view of a temporary id that has been read', async () => {
  const { model, api } = await articles()
  const { tempId } = api.create({ title: 'a' })
  const item = watch<any>(model.item(tempId))
  await api.patch(tempId, { likes: 1 })
  await model.item(tempId).refetch()
  await api.patch(tempId, { title: 'b' })
  expect(item.now.data?.slug).toBe('b')
})

test('a read by a temporary id is not left pending on the key that a rename ends', async () => {
  const { server, model, api } = await articles()
  const created = api.create({ title: 'a' })
  await created
  const held = server.hold('GET /articles/a')
  const read = api.get(created.tempId)
  await held.apply()
  await api.patch('a', { title: 'b' })
  await held.answer()
  await read.catch(() => {})
  expect(model.meta('a').getState().read.pending).toBe(0)
})

test('a new key that is answered with no body is checked, and followed', async () => {
  const { rows, list, api } = await articles(() => ({ status: 204 }))
  await Promise.all([api.patch('old', { slug: 'new' }), api.patch('old', { likes: 5 })])
  expect([rows, list.now.data]).toEqual([[{ slug: 'new', title: 'old', likes: 5 }], rows])
})

test('a new key that the server ignored renames nothing', async () => {
  const { server, list, api } = await articles()
  server.on(/PATCH/, { status: 204 })
  await api.patch('old', { slug: 'new' })
  expect(list.now.ids).toEqual(['old'])
})

test("the old key's view says where the entity went, after any number of renames", async () => {
  const { model, api } = await articles()
  const item = watch<any>(model.item('old'))
  await api.patch('old', { title: 'a' })
  expect(item.now).toMatchObject({ status: 'deleted', renamedTo: 'a' })
  await api.patch('a', { title: 'b' })
  expect(item.now.renamedTo).toBe('b')
  await api.patch('b', { title: 'old' })
  expect([item.now.status, item.now.renamedTo]).toEqual(['success', undefined])
  await api.delete('old')
  expect([item.now.status, item.now.renamedTo]).toEqual(['deleted', undefined])
})

test('writes of several resources keep their order through a rename', async () => {
  const { server, resource, model, api } = await articles()
  server.db.tags = [{ id: 1 }]
  const tags = resource('tags', { relations: { first: hasOne(() => model) } })
  const order: string[] = []
  await Promise.all([
    api.patch('old', { title: 'new' }),
    tags
      .getApiHandlers()
      .patch(1, {}, { changes: [model.change('old', { likes: 1 })] })
      .then(() => order.push('tag')),
    api.patch('old', { likes: 2 }).then(() => order.push('article')),
  ])
  expect(order).toEqual(['tag', 'article'])
})

test('a rename that is answered with the new key alone keeps the other fields, and has them read', async () => {
  const { server, list, api, pass } = await articles(({ slug }) => ({ body: { slug } }))
  await api.patch('old', { title: 'new' })
  expect(list.now.data).toEqual([{ slug: 'new', title: 'new', likes: 0 }])
  await pass()
  expect(server.lines(/^GET \/articles\//)).toEqual(['GET /articles/new'])
})

test('waiting writes follow a rename though a read has found the old key gone first', async () => {
  const { server, rows, list, api, pass } = await articles()
  const held = server.hold('PATCH /articles/old')
  const done = Promise.all([api.patch('old', { title: 'new' }), api.like('old')])
  await held.apply()
  await failure(api.get('old'))
  await held.answer()
  await done
  await pass()
  expect([rows, list.now.data]).toEqual([[{ slug: 'new', title: 'new', likes: 1 }], rows])
})

test.for([
  ['was', (api) => api.get('old')],
  ['was not', () => {}],
] as const)(
  'a list from before a rename ends with the new key, if the entity %s cached',
  async ([, read]) => {
    const { server, cache, rows, model, list, api, pass } = await articles()
    list.stop()
    cache.clear()
    await read(api)
    const held = server.hold('GET /articles')
    const late = watch<any>(model.list())
    await held.apply()
    await api.patch('old', { title: 'new' })
    await held.answer()
    for (let round = 0; round < 3; round++) await pass()
    expect(late.now.data).toEqual(rows)
  },
)

test('a filtered list is read again if a renamed entity that is in doubt is evicted', async () => {
  const { server, newCache, model, pass } = await articles(({ slug }) => ({ body: { slug } }))
  const options = { ...model.config, cache: newCache({ maxIdle: 0 }), matches: (row) => row.likes === 0 }
  const other = createResource<any>(options)
  const held = server.hold('GET /articles')
  const liked = watch<any>(other.list({ likes: 0 }))
  await other.getApiHandlers().put('old', { title: 'new' })
  await held.answer()
  await other.getApiHandlers().list({}, { store: false })
  other.forceUpdate({ slug: 'newest', likes: 1 })
  for (let round = 0; round < 3; round++) await pass()
  expect(liked.now.ids).toEqual(['new'])
})

test.for([
  ['a push', (model, rows) => model.forceUpdate(Object.assign(rows[0], { likes: 7 })), { likes: 7 }],
  ['a removal', (model, rows) => model.forceRemove(rows.pop().slug), undefined],
] as const)("%s under the new key is not undone by the rename's late answer", async ([, news, expected]) => {
  const { server, rows, model, api, pass } = await articles((row) => ({ body: { ...row } }))
  const held = server.hold('PATCH /articles/old')
  const renamed = api.patch('old', { title: 'new' })
  await held.apply()
  news(model, rows)
  await held.answer()
  await renamed
  const item = watch<any>(model.item('new', { staleTime: Infinity }))
  await pass()
  expect(item.now.data).toEqual(expected && { slug: 'new', title: 'new', ...expected })
})
