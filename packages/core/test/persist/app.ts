import { createCache, createResource, createRoute, hasOne } from '@restweave/core'
import { getOutbox, persist, syncTabs } from '@restweave/core/persist'
import { createFetchClient } from '@restweave/fetch-client'
import { expect, onTestFinished } from 'vitest'
import { createClock, createToggle, startServer } from '../support/index.ts'
import { FakeBrowser } from './browser.ts'

const blog = {
  users: [{ id: 1, name: 'Ada' }],
  posts: [
    { id: 1, title: 'One', userId: 1 },
    { id: 2, title: 'Two', userId: 1 },
  ],
}

/** For a call whose tab closes before it settles. */
export const ignore = <T extends Promise<unknown>>(promise: T): T => (promise.catch(() => {}), promise)

/** A server and a browser, in which `open` loads the app in a new tab. */
export async function setUpApp(tables = blog) {
  const server = await startServer(tables)
  const browser = new FakeBrowser()
  const clock = createClock()
  const online = createToggle()
  /** What any tab reported. A test that expects some takes them out. */
  const errors: any[] = []
  onTestFinished(() => expect(errors).toEqual([]))
  let opened = 0

  /** `start` calls `persist`, and `open` waits for that too. */
  function load({
    resource = {},
    cache: cacheOptions = {},
    sync = false,
    token = 'current',
    ...options
  }: any = {}) {
    const tab = browser.open()
    const name = `tab ${++opened}`
    const onError = (error) => tab.isClosed || errors.push(error)
    const cache = createCache({
      clock: { ...clock, setTimer: (run, ...rest) => clock.setTimer(() => tab.whenAwake(run), ...rest) },
      online: { ...online, subscribe: (listener) => online.subscribe(() => tab.whenAwake(listener)) },
      onError,
      clientArgs: [token],
      ...cacheOptions,
    })
    const client = createFetchClient({
      baseUrl: server.baseUrl,
      headers: (token) => ({ authorization: token, 'x-tab': name }),
      fetch: (...args) =>
        tab.isClosed
          ? new Promise(() => {})
          : server.fetch(...args).finally(() => new Promise<void>(tab.whenAwake)),
    })
    const declare = (name, more = {}) =>
      createResource<any>({ name, url: `/${name}`, client, cache, retry: false, offline: true, ...more })
    const users = declare('users', resource)
    const posts = declare('posts', {
      relations: { user: hasOne(() => users, { foreignKey: 'userId' }) },
      routes: {
        like: createRoute({
          method: 'POST',
          dataType: 'item',
          resource: 'like',
          handler: (id) => ({ resourceId: id }),
        }),
      },
      ...resource,
    })
    const outbox = getOutbox(cache)
    if (sync) syncTabs(cache, { channel: 'app', tabs: tab.tabs })
    return {
      tab,
      cache,
      client,
      declare,
      users,
      posts,
      api: posts.getApiHandlers() as any,
      outbox,
      statuses: () => outbox.getState().writes.map(({ status }) => status),
      titles: () =>
        posts
          .list()
          .getState()
          .data?.map(({ title }) => title),
      close: tab.close,
      start: (more = {}) =>
        persist(cache, {
          storage: tab.storage,
          tabs: tab.tabs,
          resources: [users, posts],
          ...options,
          ...more,
        }),
    }
  }

  async function open(options = {}) {
    const app = load(options)
    const persistence = await app.start()
    await server.idle()
    return { ...app, ...persistence }
  }

  /** A tab that has the list of posts. */
  async function openWithPosts(options = {}) {
    const app = await open(options)
    await app.api.list()
    await server.idle()
    server.forget()
    return app
  }

  async function pass(ms = 100) {
    await server.idle()
    clock.advance(ms)
    await server.idle()
  }

  /** One at a time, so that tabs can answer each other in between. */
  async function passSeconds(count: number) {
    while (count--) await pass(1000)
  }

  const writes = () => server.lines(/^(?!GET)/)
  const reported = () => errors.splice(0).map(({ message }) => message)
  return {
    server,
    browser,
    clock,
    online,
    errors,
    reported,
    load,
    open,
    openWithPosts,
    pass,
    passSeconds,
    writes,
  }
}
