import { expect, test } from 'vitest'
import { setUp, watch } from '../support/index.ts'

async function setUpPolled() {
  const world = await setUp({ posts: [{ id: 1 }] })
  const view = world.resource('posts', { staleTime: Infinity }).item(1, { poll: 1000 })
  return { ...world, view, count: () => world.server.requests.length }
}

test('visits that are shorter than the interval still poll', async () => {
  const { view, pass, count } = await setUpPolled()
  for (let visit = 0; visit < 6; visit++) {
    const { stop } = watch(view)
    await pass(500)
    stop()
  }
  expect(count()).toBe(4)
})

test('data that is older than the interval is polled at once', async () => {
  const { view, pass, count } = await setUpPolled()
  await view.load()
  await pass(5000)
  watch(view)
  await pass(0)
  expect(count()).toBe(2)
})

test('a refetch puts the next poll off', async () => {
  const { view, pass, count } = await setUpPolled()
  watch(view)
  await pass(900)
  await view.refetch()
  await pass(999)
  expect(count()).toBe(2)
  await pass(1)
  expect(count()).toBe(3)
})

test.each(['seconds', 'a date'])('waits out a Retry-After in %s, across a return of focus', async (form) => {
  const { server, view, clock, focus, pass, count } = await setUpPolled()
  const { stop } = watch(view)
  await pass(0)
  const wait = () => (form === 'seconds' ? '10' : new Date(clock.now() + 10_000).toUTCString())
  server.on('GET /posts/1', () => ({ status: 429, headers: { 'retry-after': wait() } }))
  await pass(1000)
  await pass(5000)
  focus.set(false)
  focus.set(true)
  await pass(4999)
  expect(count()).toBe(2)
  await pass(1)
  expect(count()).toBe(3)
  stop()
})

test('a clock that is set back does not stop it', async () => {
  const { view, clock, pass, count } = await setUpPolled()
  await view.load()
  clock.set(0)
  watch(view)
  await pass(1000)
  expect(count()).toBe(2)
})
