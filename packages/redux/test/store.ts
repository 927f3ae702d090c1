import { configureStore } from '@reduxjs/toolkit'
import { byPage, createEndpoint, createRoute, hasOne } from '@restweave/core'
import { connect, connectToRestResources, restMiddleware } from '@restweave/redux'
import { expect, onTestFinished, vi } from 'vitest'
import { setUp } from '../../core/test/support/index.ts'

export { failure, watch } from '../../core/test/support/index.ts'

const tables = {
  users: [{ id: 1, name: 'Ann' }],
  posts: [1, 2, 3].map((id) => ({ id, title: `Post ${id}`, author: 1, draft: id === 3 })),
}

/** A server and its resources. Any warning from Redux, React or Redux Toolkit's checks fails the test. */
export async function setUpResources(cacheOptions = {}) {
  const context = await setUp(tables, cacheOptions)
  const spies = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')]
  onTestFinished(() => {
    const calls = spies.flatMap((spy) => spy.mock.calls)
    for (const spy of spies) spy.mockRestore()
    expect(calls).toEqual([])
  })
  const { resource, client, cache, server } = context
  server.on('GET /stats', ({ query }) => ({ body: { year: Number(query.get('year')) } }))
  const users = connect(resource('users'))
  const posts: any = connect(
    resource('posts', {
      relations: { author: hasOne(() => users) },
      pagination: byPage({ page: '_page', size: '_limit', pageSize: 2 }),
      routes: {
        publish: createRoute({
          method: 'PATCH',
          dataType: 'item',
          handler: (id: number) => ({ resourceId: id, body: { draft: false } }),
        }),
      },
    }),
  )
  const stats = connect(createEndpoint({ name: 'stats', url: '/stats', client, cache, retry: false }))
  return { ...context, users, posts, stats, sources: { users, posts, stats } }
}

/** A Redux Toolkit store with its checks on. `actions` is what the app's middleware saw. */
export function createStore(
  sources: any,
  { middleware = [], preloadedState, reducer, ...options }: any = {},
) {
  const actions: any[] = []
  const log = () => (next: any) => (action: any) => (actions.push(action), next(action))
  const patient = { warnAfter: Infinity }
  const store: any = configureStore({
    reducer: reducer ?? { app: (state = {}) => state },
    preloadedState,
    middleware: (defaults) =>
      defaults({ immutableCheck: patient, serializableCheck: patient }).concat(
        log,
        restMiddleware,
        ...middleware,
      ),
    enhancers: (defaults) => defaults().concat(connectToRestResources(sources, options)),
  })
  return { store, actions, types: () => actions.map(({ type }) => type) }
}

export async function setUpStore(options?: object) {
  const context = await setUpResources()
  return { ...context, ...createStore(context.sources, options) }
}
