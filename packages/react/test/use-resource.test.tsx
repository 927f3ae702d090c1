import './dom.ts'
import { byPage, createEndpoint } from '@restweave/core'
import { createState } from '@restweave/core/state'
import { CacheProvider, useApi, useCache, useInCache, useResource } from '@restweave/react'
import { render, renderHook } from '@testing-library/react'
import { memo, startTransition, StrictMode, useLayoutEffect, useState } from 'react'
import { describe, expect, test } from 'vitest'
import { POSTS, setUp } from './support.tsx'

/** Renders a hook, and keeps what every render gave. */
function record<Props, Result>(hook: (props: Props) => Result, options?: any) {
  const renders: Result[] = []
  const rendered = renderHook((props: Props) => {
    const result = hook(props)
    renders.push(result)
    return result
  }, options)
  return { ...rendered, renders }
}

const brief = (state: any) =>
  `${state.status} ${state.data?.title ?? '-'}${state.isPrevious ? ' previous' : ''}`

describe('fetching', () => {
  test('the first render says loading, and the second has the data', async () => {
    const { posts, settle } = await setUp()
    const { renders } = record(() => useResource(posts.item(1)))
    await settle()
    expect(renders.map(brief)).toEqual(['loading -', 'success One'])
  })

  test('StrictMode makes one request', async () => {
    const { posts, settle, server } = await setUp()
    const { result } = record(() => useResource(posts.item(1, { staleTime: 0 })), { wrapper: StrictMode })
    await settle()
    expect(brief(result.current)).toBe('success One')
    expect(server.lines()).toEqual(['GET /posts/1'])
  })

  test('params and options written inline cause no loop', async () => {
    const { posts, settle, server } = await setUp()
    const { renders, rerender } = record(() =>
      useResource(posts.list({ id: [1, 2] }, { staleTime: () => 0 }), {
        select: (state) => state.data?.map((post) => ({ title: post.title })),
      }),
    )
    await settle()
    rerender()
    await settle()
    expect(renders).toHaveLength(3)
    expect(server.lines()).toHaveLength(1)
  })

  test('stale data shows at once, marked as fetching', async () => {
    const { posts, settle, server, clock } = await setUp()
    await posts.item(1).load()
    clock.advance(30_000)
    server.db.posts![0]!.title = 'Newer'
    const { renders } = record(() => useResource(posts.item(1)))
    await settle()
    expect(renders.map(({ data, isFetching }) => [data.title, isFetching])).toEqual([
      ['One', true],
      ['Newer', false],
    ])
  })

  test('null is idle and fetches nothing, until it becomes a view', async () => {
    const { posts, settle, server } = await setUp()
    const { result, rerender } = record((on: boolean) => useResource(on ? posts.list() : null))
    await settle()
    expect(result.current).toMatchObject({ status: 'idle', data: undefined, ids: [] })
    expect(server.lines()).toEqual([])
    rerender(true)
    await settle()
    expect(result.current.data).toEqual(POSTS)
  })

  test('a failure is a state, and a refetch recovers', async () => {
    const { posts, settle, server } = await setUp()
    const held = server.hold('GET /posts/1')
    const { result } = record(() => useResource(posts.item(1)))
    await settle(() => held.refuse(500))
    expect(result.current).toMatchObject({ status: 'error', error: { status: 500 } })
    await settle(posts.item(1).refetch)
    expect(brief(result.current)).toBe('success One')
  })

  test('after the cache is cleared, a mounted component is idle', async () => {
    const { posts, settle, server, cache } = await setUp()
    const { result, rerender } = record(() => useResource(posts.item(1), { keepPrevious: true }))
    await settle()
    await settle(cache.clear)
    rerender()
    await settle()
    expect(brief(result.current)).toBe('idle -')
    expect(server.lines()).toHaveLength(1)
  })

  test('unmounting ends polling', async () => {
    const { posts, settle, server, pass } = await setUp()
    const { unmount } = record(() => useResource(posts.item(1, { poll: 1000 })))
    await settle(() => pass(1000))
    expect(server.lines()).toHaveLength(2)
    unmount()
    await pass(5000)
    expect(server.lines()).toHaveLength(2)
  })
})

describe('changing views', () => {
  test("no render shows the old id's data", async () => {
    const { posts, settle } = await setUp()
    const { renders, rerender } = record((id: number = 1) => useResource(posts.item(id)))
    await settle()
    renders.length = 0
    rerender(2)
    await settle()
    expect(renders.map(brief)).toEqual(['loading -', 'success Two'])
  })

  test('keepPrevious shows the last data through several changes, until new data or an error comes', async () => {
    const { posts, settle, server } = await setUp()
    const { renders, rerender, result } = record((id: number = 1) =>
      useResource(posts.item(id), { keepPrevious: true }),
    )
    await settle()
    renders.length = 0
    server.hold('GET /posts/3')
    rerender(3)
    rerender(2)
    expect(result.current.isFetching).toBe(true)
    await settle()
    expect(renders.map(brief)).toEqual(['success One previous', 'success One previous', 'success Two'])
    server.on('GET /posts/4', { status: 500 })
    rerender(4)
    await settle()
    expect(brief(result.current)).toBe('error -')
  })

  test("keepPrevious never shows one cache's data under another", async () => {
    const { posts, settle, newCache } = await setUp()
    const Title = () => brief(useResource(posts.item(1), { keepPrevious: true }))
    const app = () => (
      <CacheProvider cache={newCache()}>
        <Title />
      </CacheProvider>
    )
    const { container, rerender } = render(app())
    await settle()
    rerender(app())
    expect(container.textContent).toBe('loading -')
    await settle()
  })
})

describe('renders', () => {
  test('1,000 rows make no requests of their own, and one edit renders one row', async () => {
    const rows = Array.from({ length: 1000 }, (_, id) => ({ id, title: `Post ${id}` }))
    const { posts, settle, server } = await setUp({ posts: rows })
    const rendered: unknown[] = []
    const Row = memo(function Row({ id }: { id: any }) {
      rendered.push(id)
      return <li>{useResource(posts.item(id)).data.title}</li>
    })
    function List() {
      rendered.push('list')
      return useResource(posts.list(), { select: (state) => state.ids }).map((id) => <Row key={id} id={id} />)
    }
    const { container } = render(<List />)
    await settle()
    expect(rendered).toHaveLength(1002)
    expect(server.lines()).toEqual(['GET /posts'])

    rendered.length = 0
    await settle(() => posts.getApiHandlers().patch(500, { title: 'Edited' }))
    expect(rendered).toEqual([500])
    expect(container.children[500]!.textContent).toBe('Edited')
  })

  test('a selection with the same members renders nothing, and a new selector applies at once', async () => {
    const { posts, settle } = await setUp()
    await posts.item(1).load()
    const { renders, rerender } = record((field: string = 'title') =>
      useResource(posts.item(1), { select: (state) => ({ value: state.data[field] }) }),
    )
    await settle(() => posts.forceUpdate({ id: 1, likes: 3 }))
    rerender('likes')
    expect(renders).toEqual([{ value: 'One' }, { value: 3 }])
  })

  test('a change in the middle of a transition tears no commit', async () => {
    const { posts, settle } = await setUp()
    await posts.list().load()
    const commits: (string | null)[] = []
    let interrupt = () => {
      interrupt = () => {}
      posts.forceUpdate({ id: 1, title: 'New' })
    }
    const Item = () => `${useResource(posts.item(1)).data.title},`
    const InList = () => useResource(posts.list()).data![0].title
    const Interruption = () => void interrupt()
    let show!: (on: boolean) => void
    function App() {
      const [on, setOn] = useState(false)
      show = setOn
      useLayoutEffect(() => void commits.push(document.body.textContent))
      return on && [<Item key="a" />, <Interruption key="b" />, <InList key="c" />]
    }
    render(<App />)
    await settle(() => startTransition(() => show(true)))
    expect(commits).toEqual(['', 'New,New'])
  })
})

describe('other sources', () => {
  test('a resource gives its rows, and fetches nothing', async () => {
    const { posts, settle, server } = await setUp()
    const { result } = record(() => useResource(posts))
    await settle(() => posts.forceUpdate(POSTS))
    expect(result.current).toEqual({ 1: POSTS[0], 2: POSTS[1] })
    expect(server.lines()).toEqual([])
  })

  test('local state and endpoints are views like any other', async () => {
    const { cache, settle } = await setUp()
    const ui = createState({ name: 'ui', cache, initial: { count: 0, note: null } })
    const double = createEndpoint({ name: 'double', cache, request: async (n: number) => n * 2 })
    const { result } = record(() => [
      useResource(double.view(useResource(ui).count)).data,
      useResource(ui.at('note')),
    ])
    await settle(() => ui.set('count', 4))
    expect(result.current).toEqual([8, null])
  })
})

describe('CacheProvider', () => {
  test('every hook uses its cache', async () => {
    const { resource, settle, newCache } = await setUp()
    const posts = resource('posts', { pagination: byPage({ page: '_page', size: '_limit', pageSize: 1 }) })
    const cache = newCache()
    const { result, renders } = record(
      () => ({
        state: useResource(posts.pages()),
        view: useInCache(posts.pages()),
        api: useApi(posts),
        cache: useCache(),
      }),
      { wrapper: ({ children }: any) => <CacheProvider cache={cache}>{children}</CacheProvider> },
    )
    await settle()
    await settle(result.current.view.loadNext)
    await settle(() => result.current.api.patch(1, { title: 'Edited' }))
    expect(result.current.state.data!.map((post) => post.title)).toEqual(['Edited', 'Two'])
    expect(result.current.cache).toBe(cache)
    expect(new Set(renders.map(({ api }) => api)).size).toBe(1)
    expect(posts.getState()).toEqual({})
  })

  test('a later snapshot reaches mounted components, and none comes back after a clear', async () => {
    const { posts, settle, newCache, cache: origin } = await setUp()
    const cache = newCache()
    const Count = () => Object.keys(useResource(posts)).length
    const count = <Count />
    await posts.list().load()
    const snapshot = origin.dehydrate()
    const { container, rerender } = render(<CacheProvider cache={cache}>{count}</CacheProvider>)
    const withSnapshot = (key?: string) => (
      <CacheProvider key={key} cache={cache} snapshot={snapshot}>
        {count}
      </CacheProvider>
    )
    await settle(() => rerender(withSnapshot()))
    expect(container.textContent).toBe('2')
    await settle(cache.clear)
    await settle(() => rerender(withSnapshot('mounted again')))
    expect(container.textContent).toBe('0')
  })

  test('a missing cache is an error that says what to pass', () => {
    expect(() => render(<CacheProvider cache={undefined as any} />)).toThrow(/needs a `cache`/)
  })
})
