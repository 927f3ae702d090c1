import { createRoute, hasMany, hasOne, RouteMethod } from '@restweave/core'
import { setUp, watch } from '../support/index.ts'

export const post = (id, fields = {}) => ({ id, title: `Post ${id}`, draft: false, author: 1, ...fields })

const byId = (id, body?) => ({ resourceId: id, body })

/** An extra route of each kind. The server treats each as the plain REST request that it resembles. */
const routes = {
  read: createRoute({ method: RouteMethod.get, dataType: 'item', resource: 'read', handler: byId }),
  search: createRoute({
    method: RouteMethod.post,
    kind: 'read',
    dataType: 'list',
    resource: 'search',
    handler: (body = {}) => ({ body }),
  }),
  edit: createRoute({ method: RouteMethod.post, dataType: 'item', resource: 'edit', handler: byId }),
  trash: createRoute({ method: RouteMethod.post, dataType: 'delete', resource: 'trash', handler: byId }),
  ping: createRoute({ method: RouteMethod.post, dataType: 'none', resource: 'ping', handler: byId }),
  copy: createRoute({ method: RouteMethod.post, dataType: 'item', resource: 'copy', handler: byId }),
}

/** Two users, three posts and two comments. `options` go to `posts`. */
export async function blog(options = {}, cacheOptions = {}) {
  const world = await setUp(
    {
      users: [
        { id: 1, name: 'Ann' },
        { id: 2, name: 'Bob' },
      ],
      posts: [post(1), post(2), post(3, { draft: true, author: 2 })],
      comments: [
        { id: 1, text: 'First', postId: 1 },
        { id: 2, text: 'Second', postId: 2 },
      ],
    },
    cacheOptions,
  )
  const { server, resource } = world
  const users = resource('users', { relations: { pinned: hasMany(() => posts) } })
  const posts = resource('posts', { relations: { author: hasOne(() => users) }, routes, ...options })
  const comments = resource('comments', {
    relations: { post: hasOne(() => posts, { foreignKey: 'postId' }) },
  })

  const as = (method) => (request, fallback) => {
    const { segments } = request
    Object.assign(request, { method, segments: segments.slice(0, -1) })
    return fallback()
  }
  /** The server's own copy of a post. */
  const stored = (id) => server.db.posts!.find((row) => String(row.id) === String(id))!
  server.on(/\/read$/, as('GET'))
  server.on(/\/search$/, as('GET'))
  server.on(/\/edit$/, as('PATCH'))
  server.on(/\/trash$/, as('DELETE'))
  server.on(/\/ping$/, { body: { ok: true } })
  server.on(/\/copy$/, ({ segments }) => {
    const copy = { ...stored(segments[1]), id: 50 }
    server.db.posts!.push(copy)
    return { status: 201, body: copy }
  })

  /** Watches a view from the moment that it has loaded, with the server's log wiped. */
  async function open<State>(view: Parameters<typeof watch<State>>[0]) {
    const watched = watch(view)
    await server.idle()
    watched.forget()
    server.forget()
    return watched
  }
  return { ...world, users, posts, comments, api: posts.getApiHandlers() as any, stored, open }
}

/** The two ways to make each kind of request: a built-in handler, and an extra route. */
export const edits = [
  { via: 'patch', line: (id) => `PATCH /posts/${id}`, edit: (api, id, body) => api.patch(id, body) },
  {
    via: 'an extra route',
    line: (id) => `POST /posts/${id}/edit`,
    edit: (api, id, body) => api.with({ optimistic: (entity) => ({ ...entity, ...body }) }).edit(id, body),
  },
]

export const deletes = [
  { via: 'delete', line: (id) => `DELETE /posts/${id}`, remove: (api, id) => api.delete(id) },
  { via: 'an extra route', line: (id) => `POST /posts/${id}/trash`, remove: (api, id) => api.trash(id) },
]

export const reads = [
  { via: 'get', line: 'GET /posts/1', read: (api) => api.get(1) },
  { via: 'list', line: 'GET /posts', read: (api) => api.list() },
  { via: 'an item route', line: 'GET /posts/1/read', read: (api) => api.read(1) },
  { via: 'a list route', line: 'POST /posts/search', read: (api) => api.search() },
]

export const title = (state) => state.data?.title
export const titles = (state) => state.data?.map((entity) => entity.title)
export const ids = (state) => state.ids
