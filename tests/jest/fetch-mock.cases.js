const { createCache, createResource } = require('@restweave/core')
const { createFetchClient } = require('@restweave/fetch-client')

const client = createFetchClient({ baseUrl: 'http://localhost/api' })
const declared = createResource({ name: 'posts', url: '/posts', client })
const answer = (status, body) => ({ ok: status < 300, status, json: async () => body })

let posts
beforeEach(() => {
  posts = declared.in(createCache())
  globalThis.fetch = jest.fn()
})
afterEach(() => jest.useRealTimers())

test('a mock of fetch with only ok, status and json answers reads and writes', async () => {
  fetch.mockResolvedValueOnce(answer(200, [{ id: 1, title: 'Hello' }]))
  expect(await posts.list().load()).toEqual([{ id: 1, title: 'Hello' }])

  fetch.mockResolvedValueOnce(answer(200, { id: 1, title: 'Edited' }))
  await posts.getApiHandlers().patch(1, { title: 'Edited' })
  expect(posts.list().getState().data).toEqual([{ id: 1, title: 'Edited' }])
  expect(JSON.parse(fetch.mock.calls[1][1].body)).toEqual({ title: 'Edited' })
})

test("such a mock's refusal has its status and body", async () => {
  fetch.mockResolvedValue(answer(403, { message: 'No' }))
  await expect(posts.item(1).load()).rejects.toMatchObject({
    code: 'http',
    status: 403,
    body: { message: 'No' },
  })
})

test('a missing fetch fails at once, and is not taken for a network fault', async () => {
  delete globalThis.fetch
  jest.useFakeTimers()
  await expect(posts.item(1).load()).rejects.toMatchObject({
    code: 'invalid',
    message: expect.stringContaining('fetch'),
  })
})

test("Jest's fake timers drive a poll", async () => {
  jest.useFakeTimers()
  fetch.mockResolvedValue(answer(200, { id: 1 }))
  const stop = posts.item(1, { poll: 5000 }).subscribe(() => {})
  await jest.advanceTimersByTimeAsync(10_500)
  stop()
  expect(fetch).toHaveBeenCalledTimes(3)
})
