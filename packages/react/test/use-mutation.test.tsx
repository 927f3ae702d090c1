import './dom.ts'
import { createFetchClient } from '@restweave/fetch-client'
import { useApi, useMutation, useResource } from '@restweave/react'
import { act, renderHook } from '@testing-library/react'
import { StrictMode } from 'react'
import { expect, test } from 'vitest'
import { setUp } from './support.tsx'

async function setUpEditor() {
  const world = await setUp()
  const { posts, settle } = world
  const rendered = renderHook(
    (id: number = 1) => {
      const api = useApi(posts)
      const mutation = useMutation((title: string) => api.patch(id, { title }))
      return { ...mutation, title: useResource(posts.item(id)).data?.title }
    },
    { wrapper: StrictMode },
  )
  await settle()
  return { ...world, ...rendered }
}

test('a write shows at once, and goes from pending to success', async () => {
  const { result, settle, server } = await setUpEditor()
  expect(result.current.status).toBe('idle')
  act(() => void result.current.mutate('New'))
  expect(result.current).toMatchObject({ status: 'pending', isPending: true, title: 'New' })
  await settle()
  expect(result.current).toMatchObject({ status: 'success', isPending: false, data: { title: 'New' } })
  expect(server.lines('PATCH /posts/1')).toHaveLength(1)
})

test('mutate reports a failure without rejecting, mutateAsync rejects, and reset forgets it', async () => {
  const { result, settle, server } = await setUpEditor()
  server.on('PATCH /posts/1', { status: 422 })
  await settle(() => expect(result.current.mutate('Bad')).resolves.toBeUndefined())
  expect(result.current).toMatchObject({ status: 'error', error: { status: 422 }, title: 'One' })
  await settle(() => expect(result.current.mutateAsync('Bad')).rejects.toMatchObject({ status: 422 }))
  act(result.current.reset)
  expect(result.current).toMatchObject({ status: 'idle', error: undefined })
})

test('the latest call is reported, with the latest props, by the same function', async () => {
  const { result, settle, server, rerender } = await setUpEditor()
  const { mutate } = result.current
  const slow = server.hold('PATCH /posts/1')
  await settle(() => void mutate('First'))
  rerender(2)
  await settle(() => mutate('Second'))
  await settle(() => slow.refuse())
  expect(result.current).toMatchObject({ status: 'success', data: { id: 2, title: 'Second' }, mutate })
})

test('a call that ends after reset is not reported', async () => {
  const { result, settle, server } = await setUpEditor()
  act(() => void result.current.mutate('New'))
  act(result.current.reset)
  await settle()
  expect(result.current.status).toBe('idle')
  expect(server.db.posts![0]!.title).toBe('New')
})

test('a function that throws at once is a failure like any other', async () => {
  const error = new Error('No title')
  const { result } = renderHook(() =>
    useMutation(() => {
      throw error
    }),
  )
  await act(result.current.mutate)
  expect(result.current.error).toBe(error)
})

test('useApi passes client arguments on', async () => {
  const { resource, server } = await setUp()
  const posts = resource('posts', {
    client: createFetchClient({
      baseUrl: server.baseUrl,
      fetch: server.fetch,
      headers: (user: string) => ({ 'x-user': user }),
    }),
  })
  const { result } = renderHook(() => useApi(posts, 'ada'))
  await result.current.get(1)
  expect(server.requests[0]!.headers['x-user']).toBe('ada')
})
