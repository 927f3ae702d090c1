import { createState } from '@restweave/core/state'
import { expect, test, vi } from 'vitest'

test('with no cache at all, listeners are told and failures go to the console', () => {
  const report = vi.spyOn(console, 'error').mockImplementation(() => {})
  const state = createState({ name: 'alone', initial: { count: 0 } })
  const listener = vi.fn()
  state.subscribe(() => {
    throw 'broken'
  })
  state.subscribe(listener)
  state.set('count', 1)
  expect(listener.mock.calls).toEqual([[{ count: 1 }, { count: 0 }]])
  expect(report.mock.calls).toEqual([['broken']])
  report.mockRestore()
})

test('an object with no prototype is plain, and an instance is not', () => {
  const state = createState({
    name: 'kinds',
    initial: { bare: Object.create(null), url: new URL('http://a.test') },
  })
  state.set('bare.key' as any, 1)
  expect(state.getState().bare).toEqual({ key: 1 })
  expect(() => state.set('url.hash', '')).toThrow('"url" is not a plain object')
})
