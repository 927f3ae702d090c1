import { createRequire } from 'node:module'
import { byLink, createCache, createEndpoint, createResource, hasMany, hasOne } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { clients, observed, range, start } from './start.ts'

const require = createRequire(import.meta.url)
const owner = 'octokit-fixture-org'

/** Replays a recording from `@octokit/fixtures` (MIT). Its links are pointed at the replay. */
async function replay(scenario: string) {
  const recorded = require(`@octokit/fixtures/scenarios/api.github.com/${scenario}/raw-fixture.json`)
  const plain = (path: string) => decodeURIComponent(path.replaceAll('+', ' '))
  const server = await start((request, response) => {
    const match = recorded.find(
      ({ method, path }) => method === request.method!.toLowerCase() && plain(path) === plain(request.url!),
    )
    if (!match) return response.writeHead(400).end('Not recorded')
    const link = match.rawHeaders[match.rawHeaders.indexOf('Link') + 1]
    if (match.rawHeaders.includes('Link'))
      response.setHeader('link', link.replaceAll('https://api.github.com', server.baseUrl))
    response.writeHead(match.status, { 'content-type': 'application/json; charset=utf-8' })
    response.end(match.response === '' ? undefined : JSON.stringify(match.response))
  })
  return { ...server, repo: recorded[0].body.name }
}

describe.each(clients)('recorded GitHub traffic, with the %s client', (_, createClient) => {
  async function setUp(scenario: string) {
    const { seen, baseUrl, repo } = await replay(scenario)
    const shared = { client: createClient({ baseUrl }), cache: createCache() }
    const users = createResource<any>({ ...shared, name: 'users', url: '/users', primaryKey: 'login' })
    const issues = createResource<any>({
      ...shared,
      name: 'issues',
      url: '/repos/:owner/:repo/issues',
      primaryKey: 'number',
      scoped: true,
      pagination: byLink(),
      relations: { user: hasOne(() => users), assignees: hasMany(() => users) },
    }).at({ owner, repo })
    const labels = createResource<any>({
      ...shared,
      name: 'labels',
      url: '/repos/:owner/:repo/labels',
      primaryKey: 'name',
      scoped: true,
    }).at({ owner, repo })
    return { seen, shared, repo, users, issues, labels }
  }

  test('Link pages are followed to the end, though they move to another path', async () => {
    const { seen, issues } = await setUp('paginate-issues')
    const view = issues.pages({ per_page: 3 })
    const data = await view.loadAll()
    expect(data.map((issue) => issue.number)).toEqual(range(13).reverse())
    expect(view.getState().pages.map((page) => page.length)).toEqual([3, 3, 3, 3, 1])
    expect(seen).toHaveLength(5)
    expect(seen[1]).toMatch(/^GET \/repositories\/\d+\/issues\?per_page=3&page=2$/)
  })

  test('the user nested in thirteen issues is one partial entity', async () => {
    const { issues, users } = await setUp('paginate-issues')
    const data = await issues.pages({ per_page: 3 }).loadAll()
    expect(new Set(data.map((issue) => issue.user)).size).toBe(1)
    expect(Object.keys(users.getState())).toEqual([data[0].user.login])
    expect(users.item(data[0].user.login).getState().isPartial).toBe(true)
  })

  test('a label is created, read, renamed and deleted by its name', async () => {
    const { labels } = await setUp('labels')
    const api = labels.getApiHandlers()
    const view = observed(labels.list())
    const before = (await view.load()).map((label) => label.name)

    await api.create({ name: 'test-label', color: '663399' })
    expect(view.getState().ids).toEqual([...before, 'test-label'])
    expect((await api.get('test-label')).color).toBe('663399')

    const renamed = await api.patch('test-label', { new_name: 'test-label-updated', color: 'BADA55' })
    expect(renamed).toMatchObject({ name: 'test-label-updated', color: 'BADA55' })
    expect(view.getState().ids).toEqual([...before, 'test-label-updated'])

    await api.delete('test-label-updated')
    expect(view.getState().ids).toEqual(before)
  })

  test('a refused create keeps GitHub’s error body and leaves no row', async () => {
    const { labels } = await setUp('errors')
    await expect(labels.getApiHandlers().create({ name: 'foo', color: 'invalid' })).rejects.toMatchObject({
      status: 422,
      outcome: 'rejected',
      body: { errors: [{ field: 'color' }] },
    })
    expect(labels.getState()).toEqual({})
  })

  test('a search is normalized into the issues', async () => {
    const { shared, repo, issues } = await setUp('search-issues')
    const search = createEndpoint({
      ...shared,
      name: 'search',
      url: '/search/issues',
      into: issues,
      dataType: 'list',
      parseResponse: (body: any) => ({ items: body.items, total: body.total_count }),
    })
    const view = search.view({ q: `sesame repo:${owner}/${repo}` })
    const data = await view.load()
    expect(view.getState().total).toBe(2)
    expect(issues.getResource(2)).toBe(data.find((issue) => issue.number === 2))
    expect(issues.getResource(2).body).toContain('😭')
  })
})
