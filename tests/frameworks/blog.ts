import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import { createCache, createResource, type Resource } from '@restweave/core'
import { createFetchClient } from '@restweave/fetch-client'
import { expect, onTestFinished } from 'vitest'

export type Post = { id: number; title: string }
export type Posts = Resource<Post>

/** A resource on a server of its own, where post `n` is titled `Post n`. */
export async function startBlog() {
  const requests: string[] = []
  const server = createServer(async (request, response) => {
    requests.push(`${request.method} ${request.url}`)
    const id = Number(request.url!.split('/').at(-1))
    const edit = request.method === 'PATCH' ? ((await json(request)) as object) : {}
    response.setHeader('content-type', 'application/json')
    response.end(JSON.stringify({ id, title: `Post ${id}`, ...edit }))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close())

  const client = createFetchClient({ baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}` })
  const posts = createResource<Post>({ name: 'posts', url: '/posts', client, cache: createCache() })
  return { posts, requests }
}

/** A component that shows the title of post 1, or `Loading`. */
interface Mounted {
  element: Element
  showPost(id: number): void
  unmount(): void
}

/** Takes a component through a load, an edit, a change of view and its end. */
export async function expectToFollow(mount: (posts: Posts) => Mounted | Promise<Mounted>) {
  const { posts, requests } = await startBlog()
  const { element, showPost, unmount } = await mount(posts)
  const text = expect.poll(() => element.textContent, { timeout: 20_000 })

  expect(element.textContent).toBe('Loading')
  await text.toBe('Post 1')
  await posts.getApiHandlers().patch(1, { title: 'Edited' })
  await text.toBe('Edited')
  showPost(2)
  await text.toBe('Post 2')

  // Invalidating reads again what is still observed.
  unmount()
  posts.invalidate()
  await posts.item(3).load()
  expect(requests).toEqual(['GET /posts/1', 'PATCH /posts/1', 'GET /posts/2', 'GET /posts/3'])
}
