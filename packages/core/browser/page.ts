// The app under test. Specs reach it as `window.app`.
import { createCache, createResource, createRoute, hasOne } from '@restweave/core'
import { getOutbox, indexedDbStorage, persist, syncTabs, webStorage } from '@restweave/core/persist'
import { createFetchClient } from '@restweave/fetch-client'

async function start({ keyed = false, offline = true, web = false, name = 'tab' }) {
  const errors: { code: string; message: string }[] = []
  const cache = createCache({ onError: ({ code, message }: any) => errors.push({ code, message }) })
  const client = createFetchClient({ baseUrl: '/api', headers: { 'x-tab': name } })
  const shared = { cache, client, offline, idempotencyKey: keyed, retry: false as const }
  const users = createResource<any>({ ...shared, name: 'users', url: '/users' })
  const posts = createResource<any>({
    ...shared,
    name: 'posts',
    url: '/posts',
    relations: { user: hasOne(() => users, { foreignKey: 'userId' }) },
    routes: {
      like: createRoute({
        method: 'POST',
        dataType: 'item',
        resource: 'like',
        handler: (id) => ({ resourceId: id }),
      }),
    },
  })

  const real = web ? webStorage('app') : indexedDbStorage('app')
  /** While `isFrozen`, no transaction starts: as if the page had closed before it could. */
  const disk = { isFrozen: false }
  const storage: typeof real = {
    ...real,
    update: (keys, change) => (disk.isFrozen ? new Promise(() => {}) : real.update(keys, change)),
  }
  const began = performance.now()
  const { flush } = await persist(cache, { storage, resources: [users, posts] })
  const restoreTime = performance.now() - began
  syncTabs(cache, { channel: 'app' })

  const outbox = getOutbox(cache)
  return {
    cache,
    users,
    posts,
    api: posts.getApiHandlers(),
    outbox,
    errors,
    disk,
    flush,
    restoreTime,
    keys: async () => [...(await real.read('')).keys()],
    statuses: () => outbox.getState().writes.map(({ status }) => status),
    titles: () =>
      posts
        .list()
        .getState()
        .data?.map(({ title }) => title),
  }
}

export type Start = typeof start

Object.assign(window, { start })
