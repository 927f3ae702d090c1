/** @jest-environment jest-fixed-jsdom */
const { createAxiosClient } = require('@restweave/axios-client')
const { createCache, createResource } = require('@restweave/core')
const { createFetchClient } = require('@restweave/fetch-client')
const { CacheProvider, useResource } = require('@restweave/react')
const { act, render, screen } = require('@testing-library/react')
const { http, HttpResponse } = require('msw')
const { setupServer } = require('msw/node')
const { createElement } = require('react')

const baseUrl = 'http://localhost/api'
const server = setupServer(http.get(`${baseUrl}/posts/1`, () => HttpResponse.json({ id: 1, title: 'Hello' })))

beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
afterEach(() => server.resetHandlers())
afterAll(() => server.close())

describe.each([
  ['fetch', createFetchClient],
  ['axios', createAxiosClient],
])('with the %s client', (name, createClient) => {
  const posts = createResource({ name, url: '/posts', client: createClient({ baseUrl }) })

  function Title() {
    const { data, error } = useResource(posts.item(1))
    return error ? `Failed with ${error.status}` : (data?.title ?? 'Loading')
  }

  const renderTitle = () => {
    const cache = createCache({ retry: false })
    render(createElement(CacheProvider, { cache }, createElement(Title)))
    return posts.in(cache).getApiHandlers()
  }

  test('a component shows what msw answers', async () => {
    renderTitle()
    expect(screen.getByText('Loading')).toBeTruthy()
    expect(await screen.findByText('Hello')).toBeTruthy()
  })

  test('an edit shows at once, and goes back when it is refused', async () => {
    const api = renderTitle()
    await screen.findByText('Hello')
    server.use(http.patch(`${baseUrl}/posts/1`, () => HttpResponse.json({}, { status: 422 })))

    let edit
    act(() => void (edit = api.patch(1, { title: 'Edited' })))
    expect(screen.getByText('Edited')).toBeTruthy()
    await act(() => expect(edit).rejects.toMatchObject({ status: 422, outcome: 'rejected' }))
    expect(screen.getByText('Hello')).toBeTruthy()
  })

  test('with retries off, a 503 shows after one request', async () => {
    const unavailable = jest.fn(() => new HttpResponse(null, { status: 503 }))
    server.use(http.get(`${baseUrl}/posts/1`, unavailable))
    renderTitle()
    await screen.findByText('Failed with 503')
    expect(unavailable).toHaveBeenCalledTimes(1)
  })
})
