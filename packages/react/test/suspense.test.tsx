import './dom.ts'
import { createEndpoint, RestError } from '@restweave/core'
import { resetSuspenseErrors, useResource, useSuspenseResource } from '@restweave/react'
import { fireEvent, render, screen } from '@testing-library/react'
import { startTransition, StrictMode, Suspense, useState } from 'react'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Boundary, quiet, setUp } from './support.tsx'

function Title({ view }: { view: any }) {
  const { data, status } = useSuspenseResource<any, any>(view) as any
  return <p>{status === 'success' ? data.title : `${data.title} (${status})`}</p>
}

const page = (view: any, onReset?: () => void) => (
  <StrictMode>
    <Boundary onReset={onReset}>
      <Suspense fallback="Waiting">
        <Title view={view} />
      </Suspense>
    </Boundary>
  </StrictMode>
)

/** React keeps suspended content in the page, hidden. */
const visible = () =>
  [...document.body.firstChild!.childNodes]
    .filter((node: any) => node.style?.display !== 'none')
    .map((node) => node.textContent)
    .join('')

test('it suspends until the data comes, with one request', async () => {
  const { posts, settle, server } = await setUp()
  render(page(posts.item(1)))
  expect(visible()).toBe('Waiting')
  await settle()
  expect(visible()).toBe('One')
  await settle(() => posts.forceUpdate({ id: 1, title: 'Pushed' }))
  expect(visible()).toBe('Pushed')
  expect(server.lines()).toEqual(['GET /posts/1'])
})

test('cached data does not suspend, even when stale', async () => {
  const { posts, settle, clock, server } = await setUp()
  await posts.item(1).load()
  clock.advance(60_000)
  render(page(posts.item(1)))
  expect(visible()).toBe('One')
  await settle()
  expect(server.lines()).toHaveLength(2)
})

test('a partial entity suspends until it is whole', async () => {
  const { posts, settle } = await setUp()
  posts.forceUpdate({ id: 1 }, { partial: true })
  render(page(posts.item(1)))
  expect(visible()).toBe('Waiting')
  await settle()
  expect(visible()).toBe('One')
})

test('staleTime 0 revalidates once on mounting, and does not loop', async () => {
  const { posts, settle, server } = await setUp()
  const { rerender } = render(page(posts.item(1, { staleTime: 0 })))
  await settle()
  rerender(page(posts.item(1, { staleTime: 0 })))
  await settle()
  expect(visible()).toBe('One')
  expect(server.lines()).toHaveLength(2)
})

test('loaded data is not collected while a sibling is still loading', async () => {
  const { posts, settle, server, pass } = await setUp(undefined, { gcTime: 0, maxIdle: 0 })
  const slow = server.hold('GET /posts/2')
  render(
    <Suspense fallback="Waiting">
      <Title view={posts.item(1)} />
      <Title view={posts.item(2)} />
    </Suspense>,
  )
  await settle()
  await settle(() => pass(5000))
  await settle(() => slow.answer())
  expect(visible()).toBe('OneTwo')
  expect(server.lines()).toEqual(['GET /posts/1', 'GET /posts/2'])
})

test('polling ends on unmounting', async () => {
  const { posts, settle, server, pass } = await setUp()
  const { unmount } = render(page(posts.item(1, { poll: 1000 })))
  await settle()
  unmount()
  await pass(5000)
  expect(server.lines()).toHaveLength(1)
})

test('a failure reaches the boundary after one request, and each reset asks once more', async () => {
  const { posts, settle, server } = await setUp()
  server.on('GET /posts/1', (_, fallback) => (server.requests.length < 3 ? { status: 500 } : fallback()))
  render(page(posts.item(1, { staleTime: 0 }), resetSuspenseErrors), quiet)
  for (const count of [1, 2]) {
    await settle()
    expect(visible()).toBe('Failed 500')
    expect(server.lines()).toHaveLength(count)
    fireEvent.click(screen.getByRole('button'))
  }
  await settle()
  expect(visible()).toBe('One')
})

test('a boundary that knows nothing of the cache retries too, after a moment', async () => {
  const { posts, settle, server } = await setUp()
  const held = server.hold('GET /posts/1')
  render(page(posts.item(1)), quiet)
  await settle()
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  await settle(() => held.refuse(500))
  vi.advanceTimersByTime(500)
  vi.useRealTimers()
  expect(visible()).toBe('Failed 500')
  fireEvent.click(screen.getByRole('button'))
  await settle()
  expect(visible()).toBe('One')
  expect(server.lines()).toHaveLength(2)
})

test('a load that is aborted every time reaches the boundary instead of looping', async () => {
  const { cache, settle } = await setUp()
  const request = vi.fn(() => Promise.reject(new RestError('aborted', 'Gone')))
  render(page(createEndpoint({ name: 'gone', cache, request }).view()), quiet)
  await settle()
  expect(visible()).toMatch(/^Failed.*Gone/)
  expect(request).toHaveBeenCalledTimes(2)
})

test('a clear during the first load starts it again', async () => {
  const { posts, cache, settle, server } = await setUp()
  server.hold('GET /posts/1')
  render(page(posts.item(1)))
  await settle()
  await settle(cache.clear)
  expect(visible()).toBe('One')
})

test('a 404 reaches the boundary', async () => {
  const { posts, settle, server } = await setUp()
  render(page(posts.item(9)), quiet)
  await settle()
  expect(visible()).toBe('Failed 404')
  expect(server.lines()).toHaveLength(1)
})

test('a failed refetch keeps the data on show', async () => {
  const { posts, settle, server } = await setUp()
  render(page(posts.item(1)))
  await settle()
  server.on('GET /posts/1', { status: 500 })
  await settle(() => posts.invalidate())
  expect(visible()).toBe('One (error)')
})

test('a delete keeps the last data, so that its rollback needs no reset', async () => {
  const { posts, settle, server } = await setUp()
  render(page(posts.item(1)))
  await settle()
  const held = server.hold('DELETE /posts/1')
  await settle(
    () =>
      void posts
        .getApiHandlers()
        .delete(1)
        .catch(() => {}),
  )
  expect(visible()).toBe('One (deleted)')
  await settle(() => held.refuse(403))
  expect(visible()).toBe('One')
})

test('after a clear it shows the fallback and asks for nothing, until it is invalidated', async () => {
  const { posts, settle, server, cache } = await setUp()
  render(page(posts.item(1)))
  await settle()
  await settle(cache.clear)
  expect(visible()).toBe('Waiting')
  expect(server.lines()).toHaveLength(1)
  await settle(() => posts.invalidate())
  expect(visible()).toBe('One')
})

test('a transition keeps the old page until the new data has come', async () => {
  const { posts, settle, server } = await setUp()
  let go!: (id: number) => void
  function App() {
    const [id, setId] = useState(1)
    go = setId
    return page(posts.item(id))
  }
  render(<App />)
  await settle()
  const held = server.hold('GET /posts/2')
  await settle(() => startTransition(() => go(2)))
  expect(visible()).toBe('One')
  await settle(() => held.answer())
  expect(visible()).toBe('Two')
})

test('a load that starts in a render updates other components after it', async () => {
  const { posts, settle } = await setUp()
  const Status = () => useResource(posts.item(1, { passive: true })).status
  render(<Status />)
  render(page(posts.item(1)))
  await settle()
  expect(document.body.textContent).toBe('successOne')
})

test('what cannot load is refused by name', async () => {
  const { posts } = await setUp()
  render(page(posts), quiet)
  expect(visible()).toMatch(/needs a view that fetches/)
})
