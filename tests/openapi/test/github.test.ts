// The client generated from GitHub's whole document, against the traffic recorded in `@octokit/fixtures` (MIT).
import { createRequire } from 'node:module'
import { beforeAll, expect, test } from 'vitest'
import { fetchDocument } from '../fetch-documents.js'
import { generate, ORIGIN, type Generated } from './generated.ts'

const require = createRequire(import.meta.url)
const owner = 'octokit-fixture-org'
let generated: Generated

beforeAll(async () => {
  generated = await generate(fetchDocument('GitHub'))
})

/** A request is answered only if its verb, URL and body are those of a recording. */
async function replay(scenario: string) {
  const recorded: any[] = require(`@octokit/fixtures/scenarios/api.github.com/${scenario}/raw-fixture.json`)
  const plain = (path: string) => decodeURIComponent(path.replaceAll('+', ' '))
  const api = await generated.load(async (url, { method, body }: any) => {
    const path = plain(String(url).slice(ORIGIN.length))
    const match = recorded.find((one) => one.method === method.toLowerCase() && plain(one.path) === path)
    if (!match) return new Response(`${method} ${path} was not recorded`, { status: 400 })
    expect(typeof match.body === 'string' ? (body ?? '') : JSON.parse(body)).toEqual(match.body)
    const header = (name: string) =>
      match.rawHeaders.find((_: string, index: number) => match.rawHeaders[index - 1] === name) ?? ''
    const headers = {
      'content-type': header('Content-Type'),
      link: header('Link').replaceAll('https://api.github.com', ORIGIN),
    }
    const answer =
      typeof match.response === 'string' ? match.response || null : JSON.stringify(match.response)
    return new Response(answer, { status: match.status, headers })
  })
  return { api, recorded, at: { owner, repo: recorded[0].body.name } }
}

test('issues are paged to the end, and a change to their user shows in them all', async () => {
  const { api, at } = await replay('paginate-issues')
  const view = api.issues.at(at).pages({ per_page: 3 })
  const issues = await view.loadAll()
  expect(issues.map((issue: any) => issue.number)).toEqual([13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1])

  api.users.forceUpdate({ login: issues[0].user.login, name: 'Renamed' })
  expect(view.getState().data.map((issue: any) => issue.user.name)).toEqual(Array(13).fill('Renamed'))
})

test('a label is created, read, renamed and deleted by its name', async () => {
  const { api, at } = await replay('labels')
  const labels = api.repoLabels.at(at)
  const handlers = labels.getApiHandlers()
  await handlers.list()
  await handlers.create({ name: 'test-label', color: '663399' })
  expect((await handlers.get('test-label')).color).toBe('663399')
  await handlers.patch('test-label', { new_name: 'test-label-updated', color: 'BADA55' })
  expect(labels.list().getState().ids.at(-1)).toBe('test-label-updated')
  await handlers.delete('test-label-updated')
  expect(labels.getResource('test-label-updated')).toBeUndefined()
})

test("the labels that are added to an issue join the repository's", async () => {
  const { api, at } = await replay('add-labels-to-issue')
  const { number } = await api.issues.at(at).getApiHandlers().create({ title: 'Issue without a label' })
  await api.issuesAddLabels.call({ ...at, issue_number: number, labels: ['Foo', 'bAr', 'baZ'] })
  expect(Object.keys(api.repoLabels.at(at).getState())).toEqual(['Foo', 'bAr', 'baZ'])
})

test('an issue is locked and unlocked by its routes', async () => {
  const { api, at } = await replay('lock-issue')
  const issues = api.issues.at(at).getApiHandlers()
  await expect(issues.lock(1)).resolves.toBeUndefined()
  await expect(issues.deleteLock(1)).resolves.toBeUndefined()
})

test('a repository and an organization are read by their names', async () => {
  const repository = await replay('get-repository')
  const repos = repository.api.repos.at({ owner })
  await repos.item('hello-world').load()
  expect(repos.getResource('hello-world').owner).toBe(repository.api.users.getResource(owner))

  const { api } = await replay('get-organization')
  await api.orgs.item(owner).load()
  expect(Object.keys(api.orgs.getState())).toEqual([owner])
})

test('a search and a rendering are endpoints', async () => {
  const search = await replay('search-issues')
  const found = await search.api.searchIssuesAndPullRequests.call({
    q: `sesame repo:${owner}/${search.at.repo}`,
  })
  expect(found.total_count).toBe(2)

  const { api, recorded } = await replay('markdown')
  for (const [index, endpoint] of [api.markdownRender, api.markdownRenderRaw].entries())
    expect(await endpoint.call(recorded[index].body)).toBe(recorded[index].response)
})

test('a refused create rejects with the body, and is taken back', async () => {
  const { api, at } = await replay('errors')
  const labels = api.repoLabels.at(at)
  const creating = labels.getApiHandlers().create({ name: 'foo', color: 'invalid' })
  await expect(creating).rejects.toMatchObject({ status: 422, body: { errors: [{ field: 'color' }] } })
  expect(labels.getState()).toEqual({})
})
