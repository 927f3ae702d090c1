// The browser's half of the restore workload.
import { createCache, createNetworkClient, createResource, hasOne } from '@restweave/core'
import { indexedDbStorage, persist } from '@restweave/core/persist'
import { assertHolds } from './check.js'

const postsOf = (length) =>
  Array.from({ length }, (_, id) => ({ id, title: `Post ${id}`, userId: 1, likes: id % 50 }))

function declare(respond) {
  const cache = createCache()
  const client = createNetworkClient(() => async () => respond())
  const users = createResource({ name: 'users', url: '/users', client, cache })
  const relations = { user: hasOne(() => users, { foreignKey: 'userId' }) }
  const posts = createResource({ name: 'posts', url: '/posts', client, cache, relations })
  const open = () => persist(cache, { storage: indexedDbStorage('bench'), resources: [users, posts] })
  return { posts, open }
}

export async function store(size) {
  const { posts, open } = declare(() => postsOf(size))
  const { flush } = await open()
  await posts.getApiHandlers().list()
  await flush()
}

export async function restore(size) {
  const { posts, open } = declare(() => {
    throw new Error('Restweave made a request that the workload did not expect')
  })
  const start = performance.now()
  await open()
  const ms = performance.now() - start
  assertHolds(posts.list().getState().data, postsOf(size), 'list')
  return ms
}
