import './dom.ts'
import { useResource } from '@restweave/react'
import { renderHook } from '@testing-library/react'
import { expect, test } from 'vitest'
import { setUp } from './support.tsx'

class Filter {
  draft = false
}

test.each([
  ['a Set', () => new Set([1])],
  ['a Date', () => new Date(0)],
  ['an instance', () => new Filter()],
])('%s that is written inline as a param makes one request', async (_, make) => {
  const { server, posts, settle } = await setUp()
  const { result, rerender } = renderHook(() => useResource(posts.list({ _q: make() })))
  await settle()
  rerender()
  await settle()
  expect([result.current.status, server.requests.length]).toEqual(['success', 1])
})
