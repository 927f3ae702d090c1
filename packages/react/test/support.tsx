import { act, cleanup } from '@testing-library/react'
import { Component, type ReactNode } from 'react'
import { afterEach, beforeEach, expect, vi } from 'vitest'
import { setUp as setUpCore } from '../../core/test/support/index.ts'

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })

export const POSTS = [
  { id: 1, title: 'One' },
  { id: 2, title: 'Two' },
]

// React reports loops, mismatches and updates during a render on the console.
beforeEach(() => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  return () => {
    const { calls } = logged.mock
    logged.mockRestore()
    expect(calls).toEqual([])
  }
})
afterEach(cleanup)

export async function setUp(...[tables = { posts: POSTS }, options]: Parameters<typeof setUpCore>) {
  const world = await setUpCore(tables, options)
  /** Runs `step`, and waits until the network and React have nothing left to do. */
  async function settle(step?: () => unknown) {
    await act(async () => {
      await step?.()
      await world.server.idle()
    })
    for (let seen = -1; seen < world.server.requests.length;) {
      seen = world.server.requests.length
      await act(world.server.idle)
    }
  }
  return { ...world, settle, posts: world.resource('posts') }
}

/** Keeps React from logging the errors that a test's boundary catches. */
export const quiet = { onCaughtError() {} }

export class Boundary extends Component<{ children: ReactNode; onReset?(): void }, { error?: any }> {
  override state: { error?: any } = {}
  static getDerivedStateFromError = (error: unknown) => ({ error })

  override render() {
    const { error } = this.state
    const reset = () => {
      this.props.onReset?.()
      this.setState({ error: undefined })
    }
    return error ? (
      <button onClick={reset}>Failed {error.status ?? error.message}</button>
    ) : (
      this.props.children
    )
  }
}
