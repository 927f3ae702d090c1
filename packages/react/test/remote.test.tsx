import './dom.ts'
import { createState } from '@restweave/core/state'
import { CacheProvider, Remote } from '@restweave/react'
import { fireEvent, render, screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { Boundary, POSTS, quiet, setUp } from './support.tsx'

async function setUpPage() {
  const world = await setUp({ posts: POSTS, users: [{ id: 1, name: 'Ada' }] })
  const users = world.resource('users')
  const page = (id = 1) => (
    <Remote
      views={{ post: world.posts.item(id), users: users.list() }}
      loading="Loading"
      idle="Signed out"
      error={(error, retry) => <button onClick={retry}>Failed {error.status ?? error.message}</button>}
    >
      {({ post, users }) => `${post.title} by ${users[0].name}`}
    </Remote>
  )
  return { ...world, page }
}

const text = () => document.body.textContent

test('it loads its views together, and waits for all of them', async () => {
  const { page, server, settle } = await setUpPage()
  const held = server.hold('GET /posts/1')
  const { rerender } = render(page())
  expect(text()).toBe('Loading')
  await settle()
  expect(server.lines()).toHaveLength(2)
  expect(text()).toBe('Loading')
  await settle(() => held.answer())
  expect(text()).toBe('One by Ada')
  rerender(page(2))
  expect(text()).toBe('Loading')
  await settle()
  expect(text()).toBe('Two by Ada')
  expect(server.lines()).toHaveLength(3)
})

test('a failure shows, and retry asks again for the failed view alone', async () => {
  const { page, server, settle } = await setUpPage()
  const held = server.hold('GET /users')
  render(page())
  await settle(() => held.refuse(503))
  expect(text()).toBe('Failed 503')
  server.forget()
  fireEvent.click(screen.getByRole('button'))
  expect(text()).toBe('Loading')
  await settle()
  expect(text()).toBe('One by Ada')
  expect(server.lines()).toEqual(['GET /users'])
})

test('a failed refetch keeps the children, a delete is an error, and a clear is idle', async () => {
  const { page, server, settle, posts, cache } = await setUpPage()
  render(page())
  await settle()
  server.on('GET /posts/1', { status: 500 })
  await settle(() => posts.invalidate())
  expect(text()).toBe('One by Ada')
  await settle(() => posts.forceRemove(1))
  expect(text()).toMatch(/^Failed/)
  await settle(cache.clear)
  expect(text()).toBe('Signed out')
})

test('with no error prop, a failure goes to the boundary', async () => {
  const { posts, settle } = await setUpPage()
  render(
    <Boundary>
      <Remote views={{ post: posts.item(9) }}>{() => 'Found'}</Remote>
    </Boundary>,
    quiet,
  )
  await settle()
  expect(text()).toBe('Failed 404')
})

test("it takes local state and resources too, in the provider's cache", async () => {
  const { posts, settle, newCache, cache: home } = await setUpPage()
  const cache = newCache()
  const ui = createState({ name: 'ui', cache: home, initial: { label: 'Rows' } })
  render(
    <CacheProvider cache={cache}>
      <Remote views={{ ui, rows: posts, list: posts.list() }}>
        {({ ui, rows }) => `${ui.label}: ${Object.keys(rows).length}`}
      </Remote>
    </CacheProvider>,
  )
  await settle(() => ui.in(cache).set('label', 'Posts'))
  expect(text()).toBe('Posts: 2')
  expect(posts.getState()).toEqual({})
})

test('what is not a view is refused by name', () => {
  expect(() => render(<Remote views={{ post: null as any }}>{() => null}</Remote>)).toThrow(/views\.post/)
})
