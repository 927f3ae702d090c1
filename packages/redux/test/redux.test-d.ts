import { configureStore, createReducer } from '@reduxjs/toolkit'
import { createEndpoint, createResource, createRoute, shape, type Id, type Row } from '@restweave/core'
import { createState } from '@restweave/core/state'
import { fetchHttpClient as client } from '@restweave/fetch-client'
import {
  connect,
  connectToRestResources,
  createConnectedResource,
  restActions,
  restMiddleware,
  type SerializedError,
} from '@restweave/redux'
import { legacy_createStore } from 'redux'
import { put, take } from 'redux-saga/effects'
import { expectTypeOf, test } from 'vitest'

type User = { id: number; name: string }
type Post = { id: number; title: string; author: User }

const publish = createRoute({
  method: 'POST',
  dataType: 'item',
  handler: (id: number) => ({ resourceId: id }),
})
const posts = createConnectedResource({
  name: 'posts',
  url: '/posts',
  client,
  schema: shape<Post>(),
  routes: { publish },
})
const users = connect(createResource<User>('users', '/users', client))
const stats = connect(
  createEndpoint<{ total: number }, { year: number }>({ name: 'stats', url: '/stats', client }),
)
const ui = createState({ name: 'ui', initial: { open: false } })
const store = configureStore({
  reducer: { clicks: (count: number = 0) => count },
  middleware: (defaults) => defaults().concat(restMiddleware),
  enhancers: (defaults) => defaults().concat(connectToRestResources({ posts, users, stats, ui })),
})
const state = store.getState()

test("the store's state has the app's keys and the mirror's", () => {
  expectTypeOf(state.clicks).toBeNumber()
  expectTypeOf<keyof typeof state.restResources>().toEqualTypeOf<'posts' | 'users'>()
  expectTypeOf(state.restResources.posts[1]).toEqualTypeOf<Row<Post> | undefined>()
  expectTypeOf(state.localState.ui).toEqualTypeOf<{ open: boolean }>()
  const plain = legacy_createStore((app: object = {}) => app, connectToRestResources({ users }))
  expectTypeOf(plain.getState().restResources.users[1]!.name).toBeString()
})

test('dispatching a command gives a promise of its result', () => {
  expectTypeOf(store.dispatch(posts.actions.get(1))).toEqualTypeOf<Promise<Post>>()
  expectTypeOf(store.dispatch(users.actions.list())).toEqualTypeOf<Promise<User[]>>()
  expectTypeOf(store.dispatch(posts.actions.publish(1))).toEqualTypeOf<Promise<Post>>()
  expectTypeOf(store.dispatch(stats.actions.call({ year: 1 }))).toEqualTypeOf<Promise<{ total: number }>>()
  expectTypeOf(store.dispatch(restActions.load(posts.actions.list()))).toEqualTypeOf<
    Promise<readonly Post[]>
  >()
  put(posts.actions.get(1))
  // @ts-expect-error the wrong field type
  posts.actions.patch(1, { title: 1 })
  // @ts-expect-error the wrong argument
  posts.actions.publish('one')
  // @ts-expect-error no client arguments in an action
  posts.actions.get(1, { clientArgs: [] })
})

test("a write's command takes changes, what it makes stale, a debounce and headers", () => {
  const options = {
    changes: [users.change(1, null)],
    invalidates: [users, stats, 'posts', posts.actions.list()],
    debounce: 300,
    headers: { 'if-match': '"1"' },
  }
  posts.actions.patch(1, {}, options)
  stats.actions.call({ year: 1 }, options)
  // @ts-expect-error an action holds no function
  posts.actions.patch(1, {}, { invalidates: () => [users] })
  const bare = legacy_createStore((app: object = {}) => app, connectToRestResources())
  expectTypeOf<keyof ReturnType<typeof bare.getState>['restResources']>().toBeNever()
})

test('selectors are typed', () => {
  expectTypeOf(posts.selectors.list(state)).toEqualTypeOf<readonly Row<Post>[]>()
  expectTypeOf(posts.selectors.entity(state, 1)).toEqualTypeOf<Post | undefined>()
  expectTypeOf(posts.selectors.error(state, 'publish', 1)).toEqualTypeOf<SerializedError | undefined>()
  expectTypeOf(stats.selectors.data(state, { year: 1 })).toEqualTypeOf<{ total: number } | undefined>()
  // @ts-expect-error no such handler
  posts.selectors.status(state, 'archive')
})

test('matchers narrow an action', () => {
  take(posts.actions.get.succeeded.match)
  createReducer(0, (builder) =>
    builder
      .addMatcher(posts.actions.create.succeeded.match, (_, { payload }) => {
        expectTypeOf(payload.ids).toEqualTypeOf<readonly Id[] | undefined>()
      })
      .addMatcher(posts.actions.create.failed.match, (_, { error }) => error.status),
  )
})
