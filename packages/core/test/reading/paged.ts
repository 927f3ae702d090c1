import { byCursor, byLink, byOffset, byPage } from '@restweave/core'
import { range } from '../servers/start.ts'
import { setUp } from '../support/index.ts'

export const rows = (count: number) => range(count).map((id) => ({ id, title: `Post ${id}` }))

/** Each strategy with three rows a page, and the route that serves it where plain REST does not. */
const strategies = {
  page: { pagination: byPage({ page: '_page', size: '_limit', pageSize: 3 }) },
  offset: { pagination: byOffset({ offset: '_start', limit: '_limit', pageSize: 3 }) },
  cursor: {
    pagination: byCursor({ param: 'after', next: (body: any) => body.cursor }),
    route(all, query) {
      const rest = all.filter((row) => row.id > Number(query.get('after') ?? -Infinity))
      return { body: { data: rest.slice(0, 3), cursor: rest.length > 3 ? rest[2].id : null } }
    },
  },
  link: {
    pagination: byLink(),
    route(all, query) {
      const end = Number(query.get('p') ?? 1) * 3
      const link = end < all.length ? `</posts?p=${end / 3 + 1}>; rel="next"` : '</posts>; rel="first"'
      return { body: all.slice(end - 3, end), headers: { link, 'x-total-count': String(all.length) } }
    },
  },
}

export const kinds = ['page', 'offset', 'cursor', 'link'] as const

export async function setUpPages(kind: (typeof kinds)[number], count = 8, options = {}) {
  const world = await setUp({ posts: rows(count) })
  const { pagination, route } = strategies[kind] as any
  const { server } = world
  if (route) server.on('GET /posts', ({ query }) => route(server.db.posts, query))
  const posts = world.resource('posts', { pagination, ...options })
  return { ...world, posts, api: posts.getApiHandlers() }
}
