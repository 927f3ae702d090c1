import { createAxiosClient } from '@restweave/axios-client'
import { byLink, createCache, createEndpoint, createResource, hasOne } from '@restweave/core'
import { asyncStorage, getOutbox, persist } from '@restweave/core/persist'
import { createFetchClient } from '@restweave/fetch-client'
import { equal, failure, test, until } from './check.js'
import { serve } from './platform.js'

const baseUrl = 'https://api.example.test/v1'
const post = { id: 7, title: 'Café 100% 🎉' }
const photo = { uri: 'file:///photos/1.jpg', name: '1.jpg', type: 'image/jpeg' }

/** This engine's timers ignore their delay, so those that only tidy up are never set. */
const clock = {
  now: () => Date.now(),
  setTimer(callback, _, background) {
    const timer = background ? undefined : setTimeout(callback)
    return () => clearTimeout(timer)
  },
}

function toggle(value) {
  const listeners = new Set()
  return {
    get: () => value,
    subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
    set(next) {
      value = next
      listeners.forEach((listener) => listener())
    },
  }
}

function memory(map = new Map()) {
  return asyncStorage('app', {
    getAllKeys: async () => [...map.keys()],
    getItem: async (key) => map.get(key) ?? null,
    setItem: async (key, value) => map.set(key, value),
    removeItem: async (key) => map.delete(key),
  })
}

function formWith(fields) {
  const form = new FormData()
  for (const [name, value] of Object.entries(fields)) form.append(name, value)
  return form
}

const fieldsOf = (form) =>
  form.getParts().map(({ fieldName, string, uri, name, type }) => [fieldName, string ?? { uri, name, type }])

test('the engine lacks what React Native lacks', () => {
  equal(
    [typeof TextDecoder, typeof AbortSignal.any, typeof new FormData().entries],
    Array(3).fill('undefined'),
  )
})

for (const [name, createClient] of Object.entries({ fetch: createFetchClient, axios: createAxiosClient })) {
  function setUp(options, cacheOptions, clientOptions) {
    const cache = createCache({ clock, ...cacheOptions })
    const client = createClient({ baseUrl, ...clientOptions })
    const users = createResource({ name: 'users', url: '/users', client, cache })
    const relations = { author: hasOne(() => users, { foreignKey: 'userId' }) }
    const posts = createResource({ name: 'posts', url: '/posts', client, cache, relations, ...options })
    return { cache, client, posts, api: posts.getApiHandlers() }
  }

  test(`${name}: a view shows related entities and follows an edit`, async () => {
    serve(({ method, url, body }) => ({
      body: url.includes('/users')
        ? { id: 1, name: 'Zoë' }
        : { ...post, userId: 1, ...(method === 'PATCH' && JSON.parse(body)) },
    }))
    const { posts, api } = setUp()
    const view = posts.item(7, { include: { author: true } })
    const { title, author } = await view.load()
    equal([title, author.name], [post.title, 'Zoë'])
    await api.patch(7, { title: 'New' })
    equal(view.getState().data.title, 'New')
  })

  test(`${name}: a read passes the native HTTP cache by, and keeps its URL`, async () => {
    const seen = serve(({ headers }) =>
      headers['if-none-match'] ? { status: 304 } : { body: post, headers: { etag: '"1"' } },
    )
    const { api } = setUp({ etag: true })
    equal([await api.get(7), await api.get(7)], [post, post])
    equal(
      seen.map(({ url, headers }) => `${url} ${headers['cache-control']}`),
      [`${baseUrl}/posts/7 no-cache`, `${baseUrl}/posts/7 max-age=0`],
    )
  })

  test(`${name}: FormData goes as a form, with real ids for temporary ones`, async () => {
    const seen = serve(() => ({ status: 201, body: { id: seen.length } }))
    const { api } = setUp()
    const first = api.create({ title: 'A' })
    await api.create(formWith({ replyTo: first.tempId, photo }))
    equal(fieldsOf(seen[1].body), Object.entries({ replyTo: '1', photo }))
  })

  test(`${name}: URLSearchParams go as a form`, async () => {
    const seen = serve(() => ({ status: 201, body: post }))
    await setUp().api.create(new URLSearchParams({ title: 'a b' }))
    equal(String(seen[0].body), 'title=a+b')
    equal(seen[0].headers['content-type'].split(';')[0], 'application/x-www-form-urlencoded')
  })

  test(`${name}: a form waits in the outbox, and leaves whole after a restart`, async () => {
    const seen = serve(() => ({ status: 201, body: post }))
    const stored = new Map()
    const before = setUp({ offline: true }, { online: toggle(false) })
    const persistence = await persist(before.cache, { storage: memory(stored), resources: [before.posts] })
    before.api.create(formWith({ title: 'A', photo })).catch(() => {})
    await until(() => [...stored.values()].join().includes(photo.uri))
    await persistence.stop()

    const online = toggle(false)
    const { cache, posts } = setUp({ offline: true }, { online })
    await persist(cache, { storage: memory(stored), resources: [posts] })
    equal([seen.length, getOutbox(cache).getState().writes.length], [0, 1])
    online.set(true)
    await until(() => !getOutbox(cache).getState().writes.length)
    equal(
      seen.map(({ body }) => fieldsOf(body)),
      [Object.entries({ title: 'A', photo })],
    )
  })

  for (const link of ['?page=2', 'posts?page=2', '/v1/posts?page=2', `${baseUrl}/posts?page=2`]) {
    test(`${name}: the next link ${link} is followed`, async () => {
      const seen = serve(() =>
        seen.length > 1
          ? { body: [{ id: 2 }] }
          : { body: [{ id: 1 }], headers: { link: `<${link}>; rel="next"` } },
      )
      equal(await setUp({ pagination: byLink() }).posts.pages({ page: 1 }).loadAll(), [{ id: 1 }, { id: 2 }])
      equal(seen[1].url, `${baseUrl}/posts?page=2`)
    })
  }

  test(`${name}: the client's own signal aborts a request`, async () => {
    const seen = serve(() => {})
    const controller = new AbortController()
    const settings = { signal: controller.signal }
    const error = failure(setUp({}, {}, { init: settings, config: settings }).api.get(7))
    await until(() => seen.length)
    controller.abort()
    equal([(await error).code, seen[0].aborted], ['aborted', true])
  })

  test(`${name}: a delete that ends on a login page has not succeeded`, async () => {
    serve(() => ({ body: {}, url: 'https://api.example.test/login' }))
    const { redirected, outcome } = await failure(setUp().api.delete(7))
    equal([redirected, outcome], [true, 'unknown'])
  })

  test(`${name}: a URL that the native side respells is no redirect`, async () => {
    serve(({ url }) => ({ body: post, url: url.replace(':443', '').replace("'", '%27') }))
    const { api } = setUp({}, {}, { baseUrl: 'https://api.example.test:443' })
    equal(await api.create({}, { params: { q: "it's" } }), post)
  })

  test(`${name}: an endpoint reads a blob`, async () => {
    serve(() => ({ body: 'abc' }))
    const { cache, client } = setUp()
    const blob = await createEndpoint({
      name: 'file',
      url: '/file',
      client,
      cache,
      responseType: 'blob',
    }).call()
    equal([blob instanceof Blob, blob.size], [true, 5])
  })

  test(`${name}: a stale view is read again when the app comes to the front`, async () => {
    const seen = serve(() => ({ body: [{ id: seen.length }] }))
    const focus = toggle(true)
    const view = setUp({}, { focus }).posts.list({}, { staleTime: 0 })
    const stop = view.subscribe(() => {})
    await until(() => view.getState().data)
    focus.set(false)
    focus.set(true)
    await until(() => view.getState().data[0].id === 2)
    stop()
  })
}
