import { byPage, hasOne } from '@restweave/core'
import { expect, test } from 'vitest'
import { failure, setUp, watch } from '../support/index.ts'

/** Every repo has an issue 1, unless `ids` says otherwise. */
async function setUpRepos(options = {}, ids = {}) {
  const world = await setUp()
  world.server.on(/ \/repos\//, ({ method, segments: [, repo, , id], body }) => {
    const issue = { id: Number(id ?? ids[repo!] ?? 1), title: `In ${repo}`, ...body }
    if (method === 'POST') return { status: 201, body: { ...issue, id: 9 } }
    return method === 'DELETE' ? { status: 204 } : { body: id ? issue : [issue] }
  })
  return { ...world, issues: world.resource('issues', { url: '/repos/:repo/issues', ...options }) }
}

test('params named in the URL fill it, and the rest form the query', async () => {
  const { server, issues } = await setUpRepos()
  await issues.getApiHandlers().list({ repo: 'a/b', state: 'open' })
  await issues.item(2, { params: { repo: 'c' } }).load()
  expect(server.lines()).toEqual(['GET /repos/a%2Fb/issues?state=open', 'GET /repos/c/issues/2'])
})

test('a missing URL param is an error that names it, and sends nothing', async () => {
  const { server, issues } = await setUpRepos()
  expect((await failure(issues.list().load())).message).toMatch(/issues.*repo/)
  expect((await failure(issues.getApiHandlers().get(1))).code).toBe('invalid')
  expect(server.lines()).toEqual([])
})

test('`at` and params name the same list', async () => {
  const { server, issues } = await setUpRepos()
  const data = await issues.at({ repo: 7 }).list().load()
  expect(await issues.list({ repo: '7' }).load()).toBe(data)
  expect(server.lines()).toHaveLength(1)
})

test('`at` can be applied one param at a time', async () => {
  const { server, issues } = await setUpRepos({ url: '/repos/:repo/:kind', scoped: true })
  await issues.at({ repo: 'a' }).at({ kind: 'pulls' }).list().load()
  expect(issues.at({ kind: 'pulls', repo: 'a' }).getResource(1).title).toBe('In a')
  expect(server.lines()).toEqual(['GET /repos/a/pulls'])
})

test('without `scoped`, parents share one table, and a create joins its own parent’s list alone', async () => {
  const { issues, pass } = await setUpRepos({}, { b: 2 })
  const [a, b] = ['a', 'b'].map((repo) => watch(issues.at({ repo }).list()))
  await pass()
  expect(Object.keys(issues.getState())).toEqual(['1', '2'])
  const created = issues.at({ repo: 'a' }).getApiHandlers().create({ title: 'New' })
  expect([a!.now.ids, b!.now.ids]).toEqual([[1, created.tempId], [2]])
  await created
  await pass()
  expect([a!.now.ids, b!.now.ids]).toEqual([[1, 9], [2]])
})

test('with `scoped`, equal ids under two parents are two entities', async () => {
  const { issues, server } = await setUpRepos({ scoped: true, pagination: byPage() })
  const [a, b] = [watch(issues.at({ repo: 'a' }).list()), watch(issues.pages({ repo: 'b' }))]
  await server.idle()
  await issues.getApiHandlers().patch(1, { title: 'Edited' }, { params: { repo: 'a' } })
  expect([a.now.data![0].title, b.now.data![0].title]).toEqual(['Edited', 'In b'])
  await issues.at({ repo: 'b' }).getApiHandlers().delete(1)
  expect([a.now.ids, b.now.ids]).toEqual([[1], []])
})

test('invalidate and clearStore on a scoped resource reach every parent', async () => {
  const { issues, server, pass } = await setUpRepos({ scoped: true })
  const view = watch(issues.at({ repo: 'a' }).list())
  await pass()
  issues.invalidate()
  await pass()
  expect(server.lines()).toHaveLength(2)
  issues.clearStore()
  expect(view.now.status).toBe('idle')
})

test('`in` keeps the parent', async () => {
  const { issues, newCache } = await setUpRepos({ scoped: true })
  const other = newCache()
  await issues.at({ repo: 'a' }).list().in(other).load()
  expect(issues.in(other).at({ repo: 'a' }).getResource(1).title).toBe('In a')
  expect(issues.at({ repo: 'a' }).getState()).toEqual({})
})

test('a relation within a scoped resource stays under its parent', async () => {
  const { server, issues } = await setUpRepos({ scoped: true, relations: { parent: hasOne(() => issues) } })
  server.on(/issues\/5$/, { body: { id: 5, parent: 1 } })
  const load = (repo) =>
    issues
      .at({ repo })
      .item(5, { include: { parent: true } })
      .load()
  expect([(await load('a')).parent.title, (await load('b')).parent.title]).toEqual(['In a', 'In b'])
})

test('a nested item view still refetches after its meta has been read', async () => {
  const { server, issues, pass } = await setUpRepos()
  const view = watch(issues.at({ repo: 'a' }).item(1))
  await pass()
  issues.meta(1).getState()
  issues.invalidate(1)
  await pass()
  expect(view.now.status).toBe('success')
  expect(server.lines()).toEqual(['GET /repos/a/issues/1', 'GET /repos/a/issues/1'])
})
