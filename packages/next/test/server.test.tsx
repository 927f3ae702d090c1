import { inRequest } from '../../core/test/support/next-server.ts'
import { createCache } from '@restweave/core'
import { Hydrate, RestweaveProvider } from '@restweave/next'
import { perRequestCache } from '@restweave/next/server'
import { useSuspenseResource } from '@restweave/react'
import { Suspense, type ReactNode } from 'react'
import { renderToReadableStream, renderToStaticMarkup } from 'react-dom/server'
import { expect, test, vi } from 'vitest'
import { setUp } from '../../core/test/support/index.ts'

const inserted = vi.hoisted(() => ({ render: (): ReactNode => null }))

vi.mock('next/navigation.js', () => ({
  useServerInsertedHTML: (render: () => ReactNode) => (inserted.render = render),
}))

test('each request has one cache, and so has the render that follows its Server Action', async () => {
  const options = vi.fn(async () => ({}))
  const getCache = perRequestCache(options)
  const request = { type: 'request', phase: 'action' }
  const [first, again] = await inRequest(() => Promise.all([getCache(), getCache()]), request)
  request.phase = 'render'
  const caches = [first, await inRequest(getCache, request), await inRequest(getCache), await getCache()]
  expect(again).toBe(first)
  expect(new Set(caches).size).toBe(4)
  expect(options).toHaveBeenCalledTimes(4)
})

test('options that need no waiting give the cache at once, and options that are no function are refused', () => {
  expect(inRequest(perRequestCache()).dehydrate().tables).toEqual([])
  expect(() => perRequestCache({} as never)).toThrow(/needs a function/)
})

test('what Suspense fetches is streamed once, as text, and what a snapshot brought is not streamed', async () => {
  const titles = ['Loaded', '</script><script>alert(1)</script>', 'Late']
  const { resource, server } = await setUp({ posts: titles.map((title, id) => ({ id, title })) })
  const posts = resource('posts')
  const loaded = createCache()
  await posts.item(0).in(loaded).load()
  const Title = ({ id }: { id: number }) => useSuspenseResource(posts.item(id)).data.title
  const late = server.hold('GET /posts/2')
  const stream = await renderToReadableStream(
    <RestweaveProvider>
      <Hydrate snapshot={loaded.dehydrate()}>
        <Title id={0} />
        <Title id={1} />
        <main>
          <Suspense>
            <Title id={2} />
          </Suspense>
        </main>
      </Hydrate>
    </RestweaveProvider>,
  )
  const flush = () => {
    const [, json] = /^<script[^>]*>([^<]*)<\/script>$/.exec(renderToStaticMarkup(inserted.render())) ?? []
    return json && JSON.parse(json).tables[0].rows.map((row: any) => row[1].title)
  }
  expect([flush(), flush()]).toEqual([[titles[1]], undefined])
  await late.answer()
  await stream.allReady
  expect(flush()).toEqual(['Late'])
  expect(server.lines()).toHaveLength(3)
})
