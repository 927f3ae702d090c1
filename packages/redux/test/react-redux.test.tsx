// @vitest-environment happy-dom
import { createCache, createNetworkClient } from '@restweave/core'
import { createConnectedResource } from '@restweave/redux'
import { act, cleanup, render } from '@testing-library/react'
import { connect, Provider, useSelector } from 'react-redux'
import { afterEach, expect, test, vi } from 'vitest'
import { createStore } from './store.ts'

afterEach(cleanup)

test('useSelector and connect render only what changed, with no warning', async () => {
  const spies = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
  const client = createNetworkClient(() => async () => [1, 2].map((id) => ({ id, title: `Post ${id}` })))
  const posts = createConnectedResource<any>({ name: 'posts', url: '/posts', client, cache: createCache() })
  const { store } = createStore({ posts })
  const rendered = vi.fn()
  const Title = connect((state: any, { id }: any) => ({ post: posts.selectors.item(state, id) }))(({
    post,
  }: any) => {
    rendered(post.id)
    return <li>{post.title}</li>
  })
  function List() {
    const rows = useSelector((state: any) => posts.selectors.list(state, { draft: false }))
    return rows.map(({ id }) => <Title key={id} id={id} />)
  }
  const { container } = render(
    <Provider store={store}>
      <List />
    </Provider>,
  )
  await act(() => store.dispatch(posts.actions.list({ draft: false })))
  act(() => posts.forceUpdate({ id: 2, title: 'New' }))
  expect(container.textContent).toBe('Post 1New')
  expect(rendered.mock.calls.flat()).toEqual([1, 2, 2])
  expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([])
})
