import {
  createEndpoint,
  createResource,
  createRoute,
  getActivity,
  getDefaultCache,
  shape,
} from '@restweave/core'
import { fetchHttpClient as client } from '@restweave/fetch-client'
import { expectTypeOf, test } from 'vitest'

interface User {
  id: number
  name: string
  likes: number
}

const users = createResource({
  name: 'users',
  url: '/users',
  client,
  schema: shape<User>(),
  input: shape<{ name: string; password: string }>(),
  params: shape<{ active?: boolean }>(),
  draft: ({ name }) => ({ name, likes: 0 }),
  invalidates: ({ entity }) => [top, users.item(entity?.id ?? 0)],
  serialize: (body, { current }) => ({ ...current, secret: body.password }),
  etag: (user) => `"${user.likes}"`,
  routes: {
    likeAll: createRoute({
      method: 'POST',
      dataType: 'none',
      handler: (ids: number[]) => ({ body: { ids } }),
      changes: (ids) => ids.map((id) => users.change(id, ({ likes }) => ({ likes: likes + 1 }))),
    }),
  },
})
const top = createEndpoint({ name: 'top', url: '/top', client, into: users, dataType: 'list' })
const api = users.getApiHandlers()

test('a resource can name itself in changes and invalidates', () => {
  expectTypeOf(users.getResource(1)).toEqualTypeOf<User | undefined>()
  expectTypeOf(api.likeAll).parameters.toEqualTypeOf<[ids: number[]]>()
  // @ts-expect-error -- not a field
  users.change(1, { nmae: '' })
})

test('input types the bodies, and a patch takes part of it', () => {
  expectTypeOf(api.create({ name: '', password: '' })).resolves.toEqualTypeOf<User>()
  void api.patch(1, { password: '' }, { debounce: 300, changes: [users.change(2, null)] })
  // @ts-expect-error -- the password is missing
  void api.create({ name: '' })
  // @ts-expect-error -- only the server sets it
  void api.patch(1, { likes: 1 })
})

test('params types a list', () => {
  users.list({ active: true })
  // @ts-expect-error -- not a boolean
  users.list({ active: 1 })
})

test('a draft needs no key, and may name a related entity by its key', () => {
  const pages = shape<{ slug: string; likes: number }>()
  createResource({
    name: 'a',
    url: '/a',
    client,
    schema: pages,
    primaryKey: 'slug',
    draft: () => ({ likes: 0 }),
  })

  const replies = shape<{ id: number; author: { username: string } }>()
  createResource({ name: 'b', url: '/b', client, schema: replies, draft: () => ({ author: 'ann' }) })
})

test('a draft must have every field', () => {
  // @ts-expect-error -- likes is missing
  createResource({ name: 'a', url: '/a', client, schema: shape<User>(), draft: () => ({ name: '' }) })
})

test("an endpoint's changes take its argument", () => {
  createEndpoint<void, { ids: number[] }>({
    name: 'ban',
    url: '/ban',
    method: 'POST',
    client,
    changes: ({ ids }) => ids.map((id) => users.change(id, null)),
  })
  expectTypeOf(getActivity(getDefaultCache()).getState().writes).toBeNumber()
})
