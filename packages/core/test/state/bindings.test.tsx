// @vitest-environment happy-dom
import { createCache } from '@restweave/core'
import { createState } from '@restweave/core/state'
import { useResource as useVueResource } from '@restweave/pinia'
import { CacheProvider, useResource } from '@restweave/react'
import { act, cleanup, render } from '@testing-library/react'
import { renderToString } from 'react-dom/server'
import { afterEach, expect, test, vi } from 'vitest'
import { effectScope } from 'vue'

afterEach(cleanup)

const ui = createState({
  name: 'ui',
  initial: { count: 0, open: false },
  selectors: { double: ({ count }) => count * 2 },
})

test("React renders the server's state in the browser, then only when the selector's result changes", () => {
  const rendered = vi.fn()
  function Double() {
    const double = useResource(ui.selectors.double)
    rendered(double)
    return <p>{double}</p>
  }
  const [server, browser] = [createCache(), createCache()]
  ui.in(server).set('count', 1)
  const container = document.createElement('div')
  container.innerHTML = renderToString(
    <CacheProvider cache={server}>
      <Double />
    </CacheProvider>,
  )
  const onRecoverableError = vi.fn()
  render(
    <CacheProvider cache={browser} snapshot={server.dehydrate()}>
      <Double />
    </CacheProvider>,
    { container, hydrate: true, onRecoverableError },
  )
  act(() => ui.in(browser).toggle('open'))
  act(() => ui.in(browser).set('count', 2))
  expect(rendered.mock.calls.flat()).toEqual([2, 2, 4])
  expect(container.textContent).toBe('4')
  expect(onRecoverableError).not.toHaveBeenCalled()
})

test('Vue follows a slice until its scope ends', () => {
  const scope = effectScope()
  const count = scope.run(() => useVueResource(() => ui.at('count')))!
  ui.set('count', 3)
  expect(count.value).toBe(3)
  scope.stop()
  ui.set('count', 4)
  expect(count.value).toBe(3)
})
