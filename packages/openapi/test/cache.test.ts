import { expect, test, vi } from 'vitest'
import { document, raw, readable, User } from './documents.ts'
import { connect, fixture } from './harness.ts'

const tracker = fixture('tracker/openapi.yaml')
const ada = { id: 1, login: 'ada', name: 'Ada' }
const issue = (fields = {}) => ({
  id: 9,
  number: 1,
  title: 'Bug',
  author: ada,
  reviewer: 'bo',
  label_ids: [4],
  ...fields,
})

test('editing a user updates every issue that nests that user', async () => {
  const { api, lines } = await connect(tracker, {
    'GET /projects/web/issues': [issue()],
    'GET /projects/app/issues': [issue({ title: 'Crash' })],
    'POST /users/ada': { ...ada, name: 'Ada L.' },
  })
  const [web, app] = ['web', 'app'].map((project) => api.issues.at({ project }))
  await Promise.all([web.list().load(), app.list().load()])
  await api.users.getApiHandlers().patch('ada', { name: 'Ada L.' })

  expect(web.getResource(1)).toMatchObject({ title: 'Bug', author: { name: 'Ada L.' } })
  expect(app.getResource(1)).toMatchObject({ title: 'Crash', author: { name: 'Ada L.' } })
  expect(lines()).toHaveLength(3)
})

test('a relation that came as an id is its key alone until it is included', async () => {
  const { api } = await connect(tracker, {
    'GET /projects/web/issues/1': issue(),
    'GET /users/bo': { id: 2, login: 'bo', name: 'Bo' },
    'GET /labels/4': { id: 4, color: 'red' },
  })
  const issues = api.issues.at({ project: 'web' })
  expect(await issues.item(1).load()).toMatchObject({ reviewer: { login: 'bo' }, labels: [{ id: 4 }] })
  const whole = await issues.item(1, { include: { reviewer: true, labels: true } }).load()
  expect(whole).toMatchObject({ reviewer: { name: 'Bo' }, labels: [{ color: 'red' }] })
})

test('pages come out of their envelope, and a summary is fetched whole when it is opened', async () => {
  const user = (login: string) => ({ ...ada, login })
  const { api } = await connect(tracker, {
    'GET /users?page=1&per_page=2': { users: [ada, user('bo')], total_count: 3 },
    'GET /users?page=2&per_page=2': { users: [user('cy')], total_count: 3 },
    'GET /users/ada': { ...ada, bio: 'Counts' },
  })
  expect(await api.users.pages().loadAll()).toHaveLength(3)
  expect((await api.users.item('ada').load()).bio).toBe('Counts')
})

test('an action is a route, and an endpoint that answers an entity shares it', async () => {
  const { api, requests } = await connect(tracker, {
    'POST /projects/web/issues/1/close': issue({ title: 'Closed' }),
    'GET /me': { ...ada, name: 'Me' },
  })
  const issues = api.issues.at({ project: 'web' })
  await issues.getApiHandlers().close(1, { reason: 'done' })
  await api.getCurrentUser.call()

  expect(requests[0]!.body).toBe('{"reason":"done"}')
  expect(issues.getResource(1)).toMatchObject({ title: 'Closed', author: { name: 'Me' } })
})

test('a handler that the document lacks is switched off', async () => {
  const { api, lines } = await connect(tracker)
  await expect(api.users.getApiHandlers().delete('ada')).rejects.toThrow('switched off')
  expect(lines()).toEqual([])
})

test('entities are taken out of envelopes, and bodies put in them', async () => {
  const wrapped = { answer: { data: 'User' } }
  const spec = document(
    {
      'GET /users': { answer: { data: ['User'], meta: { total: 'integer' } } },
      'GET /users/{id}': wrapped,
      'POST /users': { answer: 'User', body: { user: { name: 'string' } } },
      'PATCH /users/{id}': { ...wrapped, body: { user: { name: 'string' } } },
    },
    { User },
  )
  const { api, requests } = await connect(spec, {
    'GET /users': { data: [{ id: 1 }], meta: { total: 7 } },
    'POST /users': { id: 2, name: 'Bo' },
    'PATCH /users/1': { data: { id: 1, name: 'Ada!' } },
  })
  const list = api.users.list()
  await list.load()
  expect(list.getState().total).toBe(7)
  expect(await api.users.getApiHandlers().create({ name: 'Bo' })).toEqual({ id: 2, name: 'Bo' })
  expect(await api.users.getApiHandlers().patch(1, { name: 'Ada' })).toEqual({ id: 1, name: 'Ada!' })
  expect(requests[2]!.body).toBe('{"user":{"name":"Ada"}}')
})

test.each([
  [
    'an offset',
    {
      query: { skip: 'integer', limit: raw({ type: 'integer', maximum: 1 }) },
      answer: { items: ['User'], total: 'integer' },
    },
    '?skip=0&limit=1',
    { items: [{ id: 1 }], total: 2 },
    '?skip=1&limit=1',
    { items: [{ id: 2 }], total: 2 },
  ],
  [
    'numbers from 0',
    {
      query: { page: raw({ type: 'integer', default: 0 }), size: raw({ type: 'integer', default: 1 }) },
      answer: { content: ['User'], totalElements: 'integer' },
    },
    '?page=0&size=1',
    { content: [{ id: 1 }], totalElements: 2 },
    '?page=1&size=1',
    { content: [{ id: 2 }], totalElements: 2 },
  ],
  [
    'a token',
    { query: { pageToken: 'string' }, answer: { 'users?': ['User'], 'nextPageToken?': 'string' } },
    '',
    { users: [{ id: 1 }], nextPageToken: 'x' },
    '?pageToken=x',
    { users: [{ id: 2 }] },
  ],
  [
    'a nested cursor',
    { query: { continue: 'string' }, answer: { items: ['User'], metadata: { 'continue?': 'string' } } },
    '',
    { items: [{ id: 1 }], metadata: { continue: 'x' } },
    '?continue=x',
    { items: [{ id: 2 }], metadata: {} },
  ],
  [
    'the last row',
    { query: { starting_after: 'string' }, answer: { data: ['User'], has_more: 'boolean' } },
    '',
    { data: [{ id: 1 }], has_more: true },
    '?starting_after=1',
    { data: [{ id: 2 }], has_more: false },
  ],
  [
    'a link in the body',
    { answer: { value: ['User'], '@odata.nextLink?': 'string' } },
    '',
    { value: [{ id: 1 }], '@odata.nextLink': '/users?at=2' },
    '?at=2',
    { value: [{ id: 2 }] },
  ],
])('pages by %s', async (_, list, firstQuery, first, secondQuery, second) => {
  const spec = document({ 'GET /users': list, 'GET /users/{id}': 'User' }, { User })
  const { api, lines } = await connect(spec, {
    [`GET /users${firstQuery}`]: first,
    [`GET /users${secondQuery}`]: second,
  })
  expect(await api.users.pages().loadAll()).toEqual([{ id: 1 }, { id: 2 }])
  expect(lines()).toHaveLength(2)
})

test.each([
  ['/books/', '/books/{id}/', '/books/', '/books/7/'],
  ['/books/', '/books/{id}', '/books/', '/books/7'],
  ['/books.json', '/books/{id}.json', '/books.json', '/books/7.json'],
  ['/books', '/books({id})', '/books', '/books(7)'],
  ['/books', '/book/{id}', '/books', '/book/7'],
])('a list at %s and an item at %s are one resource', async (list, item, listUrl, itemUrl) => {
  const spec = document({ [`GET ${list}`]: ['Book'], [`GET ${item}`]: 'Book' }, { Book: { id: 'integer' } })
  const { api } = await connect(spec, { [`GET ${listUrl}`]: [{ id: 6 }], [`GET ${itemUrl}`]: { id: 7 } })
  await api.books.getApiHandlers().list()
  await api.books.getApiHandlers().get(7)
  expect(Object.keys(api.books.getState())).toEqual(['6', '7'])
})

test('two params make a composite key', async () => {
  const Line = { order: 'integer', position: 'integer', text: 'string' }
  const spec = document({ 'GET /lines': ['Line'], 'GET /lines/{order}/{position}': 'Line' }, { Line })
  const { api } = await connect(spec, { 'GET /lines/1/2': { order: 1, position: 2, text: 'Tea' } })
  const id = api.lines.getIdFromResource({ order: 1, position: 2 })
  expect((await api.lines.getApiHandlers().get(id)).text).toBe('Tea')
})

test("a key in an entity's metadata addresses it", async () => {
  const Pod = { metadata: { name: 'string' }, spec: { name: 'string' } }
  const spec = document(readable('/pods', 'Pod', 'name'), { Pod })
  const { api } = await connect(spec, { 'GET /pods': [{ metadata: { name: 'web' }, spec: { name: 'x' } }] })
  await api.pods.getApiHandlers().list()
  expect(Object.keys(api.pods.getState())).toEqual(['web'])
})

test("an endpoint stores a scoped resource's entities under their own parent", async () => {
  const spec = document(
    {
      ...readable('/projects/{project}/labels', 'Label', 'name'),
      'GET /projects/{project}/boards/{id}/labels': { operationId: 'boardLabels', answer: ['Label'] },
    },
    { Label: { name: 'string', color: 'string' } },
  )
  const { api } = await connect(spec, {
    'GET /projects/web/boards/1/labels': [{ name: 'bug', color: 'red' }],
    'GET /projects/app/boards/1/labels': [{ name: 'bug', color: 'blue' }],
  })
  for (const project of ['web', 'app']) await api.boardLabels.call({ project, id: 1 })
  expect(api.labels.at({ project: 'web' }).getResource('bug').color).toBe('red')
})

test('a write makes stale what is read at its path, and the resource that it is in', async () => {
  const spec = document(
    {
      ...readable('/users', 'User'),
      'POST /users/purge': { operationId: 'purge' },
      'GET /settings': { operationId: 'getSettings', answer: { theme: 'string' } },
      'PUT /settings': { operationId: 'putSettings', body: { theme: 'string' } },
    },
    { User },
  )
  const { api, answers } = await connect(spec, {
    'GET /users': [{ id: 1 }],
    'GET /settings': { theme: 'light' },
  })
  const views = [api.users.list(), api.getSettings.view()]
  const stops = views.map((view) => view.subscribe(() => {}))
  await Promise.all(views.map((view) => view.load()))
  Object.assign(answers, { 'GET /users': [], 'GET /settings': { theme: 'dark' } })
  await Promise.all([api.purge.call(), api.putSettings.call({ theme: 'dark' })])
  await vi.waitFor(
    () => expect(views.map((view) => view.getState().data)).toEqual([[], { theme: 'dark' }]),
    10_000,
  )
  for (const stop of stops) stop()
})
