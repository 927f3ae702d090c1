import { createCache, createNetworkClient, createResource, hasMany, hasOne } from '@restweave/core'
import { persist, webStorage } from '@restweave/core/persist'
import { mountDevtools } from '@restweave/devtools'
import { rest, type Tables } from '../../core/test/support/database.ts'

const db: Tables = {
  users: [{ id: 1, name: 'Ada', apiToken: 'hunter2', feed: 'https://example.test/rss?key=hunter2' }],
  posts: [
    { id: 1, title: 'Normalized caches', draft: false, authorId: 1, tags: ['rest', 'cache'] },
    { id: 2, title: '<img src=x onerror=alert(1)>', draft: false, authorId: 1, tags: [] },
  ],
}
const requests: string[] = []
let gate: Promise<void> | undefined

/** Applies each request at once. `hold` keeps the next answer back. */
const client = createNetworkClient((_token: string) => async ({ method, url, body }) => {
  const { pathname, searchParams: query } = new URL(url, location.href)
  query.delete('access_token')
  requests.push(`${method} ${pathname}`)
  const answer = structuredClone(
    rest(db, { method, segments: pathname.split('/').slice(1), query, body } as never, () => 100).body,
  )
  const held = gate
  gate = undefined
  await held
  return answer
})

const cache = createCache({ clientArgs: ['hunter2'], retry: false })
const declare = (name, options = {}) =>
  createResource<any>({ name, url: `/${name}`, client, cache, ...options })
const posts = declare('posts', {
  offline: true,
  relations: { author: hasOne(() => users, { foreignKey: 'authorId' }) },
})
const users = declare('users', { relations: { posts: hasMany(() => posts, { foreignKey: 'authorId' }) } })
const view = posts.list({ draft: false, access_token: 'hunter2' }, { include: { author: true } })

const app = {
  cache,
  posts,
  declare,
  requests,
  mountDevtools,
  api: posts.getApiHandlers(),
  release: () => {},
  hold: () => void (gate = new Promise((resolve) => (app.release = resolve))),
  persist: () => persist(cache, { storage: webStorage('app'), resources: [posts, users] }),
  unmount: mountDevtools(cache),
  unsubscribe: view.subscribe(() => {}),
}
Object.assign(window, { app })

export type App = typeof app
