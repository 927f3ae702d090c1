import { createFetchStore, restweavePlugin } from '@restweave/pinia'
import { createPinia, disposePinia, storeToRefs } from 'pinia'
import { describe, expect, test, vi } from 'vitest'
import { createApp, isReactive, nextTick, reactive, ref, watchEffect } from 'vue'
import { setUp } from '../../core/test/support/index.ts'
import { BLANK, held, POSTS, storeOf } from './support.ts'

function setUpHeld(options = {}, pinia = createPinia()) {
  const { calls, requestFn } = held()
  return { calls, store: storeOf((builder) => ({ list: builder.create({ requestFn, ...options }) }), pinia) }
}

describe('state', () => {
  test('the state, its getter and storeToRefs follow a call', async () => {
    const { store, calls } = setUpHeld()
    const { list, listComputed } = storeToRefs(store) as any
    expect(store.list).toEqual(BLANK)
    const done = store.listAction()
    expect(listComputed.value).toEqual({ ...BLANK, isLoading: true })
    calls[0]!.resolve(POSTS)
    expect(await done).toEqual({ ...BLANK, data: POSTS })
    expect(list.value).toEqual({ ...BLANK, data: POSTS })
    expect(store.listComputed.data).toBe(POSTS)
    expect(isReactive(store.list.data)).toBe(false)
  })

  test('what requestFn throws is recorded as it is, and the action does not reject', async () => {
    const error = new TypeError('No')
    for (const staleTime of [0, 1000]) {
      const requestFn = () => {
        throw error
      }
      const store = storeOf((builder) => ({ list: builder.create({ requestFn, staleTime }) }))
      await store.listAction()
      expect(store.list).toEqual({ ...BLANK, hasError: true, error })
      expect(store.list.error).toBe(error)
    }
  })

  test('data stays while its own argument reloads or fails, and goes for another', async () => {
    const { store, calls } = setUpHeld()
    let done = store.listAction(1)
    calls[0]!.resolve('one')
    await done
    done = store.listAction(1)
    expect(store.list).toMatchObject({ data: 'one', isLoading: true })
    calls[1]!.reject('down')
    await done
    expect(store.list).toEqual({ data: 'one', error: 'down', hasError: true, isLoading: false })
    store.listAction(2)
    expect(store.list).toEqual({ ...BLANK, isLoading: true })
  })

  test.each([
    ['the clear action', (store: any) => store.clearListAction()],
    ['$reset', (store: any) => store.$reset()],
    ['$dispose', (store: any) => store.$dispose()],
    ['disposePinia', (_: any, pinia: any) => disposePinia(pinia)],
  ])('%s aborts the call in flight, and its answer never shows', async (_, end) => {
    const pinia = createPinia()
    const { store, calls } = setUpHeld({}, pinia)
    const done = store.listAction()
    const { list } = store
    end(store, pinia)
    expect(list.isLoading).toBe(true)
    expect(calls[0]!.signal.aborted).toBe(true)
    calls[0]!.resolve(POSTS)
    await done
    expect(store.list).toEqual(BLANK)
  })

  test('an effect that calls an action runs again for its own inputs alone', async () => {
    const { store, calls } = setUpHeld()
    const page = ref(1)
    const stop = watchEffect(() => void store.listAction(page.value))
    calls[0]!.resolve('one')
    await vi.waitFor(() => expect(store.list.data).toBe('one'))
    page.value = 2
    await nextTick()
    expect(calls.map(({ arg }) => arg)).toEqual([1, 2])
    stop()
  })
})

describe('calls that overlap', () => {
  test('a double click posts once', async () => {
    const { resource, server } = await setUp({ posts: [] })
    const api = resource('posts').getApiHandlers()
    const store = storeOf((builder) => ({
      add: builder.create({ requestFn: (body: any) => api.create(body) }),
    }))
    const results = await Promise.all([store.addAction({ a: 1, b: 2 }), store.addAction({ b: 2, a: 1 })])
    expect(server.lines()).toEqual(['POST /posts'])
    expect(results.map(({ data }) => data.id)).toEqual([100, 100])
    await store.addAction({ a: 1, b: 2 })
    expect(server.lines()).toHaveLength(2)
  })

  const cycle = () => {
    const post: any = { id: 1 }
    return Object.assign(post, { author: { posts: [post] } })
  }
  const form = (value: string | Blob) => {
    const data = new FormData()
    data.set('field', value)
    return data
  }
  test.each([
    ['a number and its text', { id: 7 }, { id: '7' }, 2],
    ['null and nothing', null, undefined, 2],
    ['equal dates', new Date(1), new Date(1), 1],
    ['different dates', new Date(1), new Date(2), 2],
    ['equal cycles', cycle(), cycle(), 1],
    ['equal forms', form('a'), form('a'), 1],
    ['forms with different files', form(new Blob(['a'])), form(new Blob(['b'])), 2],
    ['two click events', new Event('click'), new Event('click'), 1],
  ])('%s', (_, first, second, count) => {
    const { store, calls } = setUpHeld()
    store.listAction(first)
    store.listAction(second)
    expect(calls).toHaveLength(count)
  })

  test('a form object that was edited between two calls makes two calls', () => {
    const { store, calls } = setUpHeld()
    const fields = reactive({ title: 'a' })
    store.listAction(fields)
    fields.title = 'b'
    store.listAction(fields)
    expect(calls).toHaveLength(2)
  })

  test("the latest call's result is kept, and each caller gets its own", async () => {
    const { store, calls } = setUpHeld()
    const first = store.listAction(1)
    const second = store.listAction(2)
    calls[1]!.resolve('two')
    await second
    calls[0]!.reject('down')
    expect(await first).toMatchObject({ error: 'down' })
    expect(store.list).toEqual({ ...BLANK, data: 'two' })
  })

  test('a call that joins an older one makes it the latest', async () => {
    const { store, calls } = setUpHeld()
    const all = [1, 2, 1].map((arg) => store.listAction(arg))
    calls[0]!.resolve('one')
    calls[1]!.resolve('two')
    await Promise.all(all)
    expect(calls).toHaveLength(2)
    expect(store.list).toEqual({ ...BLANK, data: 'one' })
  })

  test("concurrency 'ignore' drops a call made meanwhile", async () => {
    const { store, calls } = setUpHeld({ concurrency: 'ignore' })
    const first = store.listAction(1)
    expect(await store.listAction(2)).toMatchObject({ isLoading: true })
    calls[0]!.resolve('one')
    await first
    store.listAction(3)
    expect(calls.map(({ arg }) => arg)).toEqual([1, 3])
  })

  test.each([0, 60_000])(
    'a call through `this` after a write joins no older read (staleTime %i)',
    async (staleTime) => {
      const { resource, server } = await setUp({ posts: POSTS })
      const api = resource('posts').getApiHandlers().with({ store: false })
      const store = storeOf((builder) => ({
        list: builder.create({ requestFn: () => api.list(), staleTime }),
        add: builder.create({
          async requestFn() {
            await api.create({ title: 'Three' })
            await this.listAction!()
            return [this.$id, this.listComputed!.isLoading]
          },
        }),
      }))
      const old = server.hold('GET /posts')
      store.listAction()
      await old.apply()
      await store.addAction()
      await old.answer()
      expect(store.list.data).toHaveLength(3)
      expect(store.add.data).toEqual(['test', false])
    },
  )
})

describe('staleTime', () => {
  async function setUpCached() {
    const world = await setUp()
    const pinia = createPinia()
    createApp({}).use(pinia).use(restweavePlugin(world))
    const requestFn = vi.fn(async (id: number) => `answer ${id}`)
    return {
      ...world,
      requestFn,
      store: storeOf((builder) => ({ get: builder.create({ requestFn, staleTime: 1000 }) }), pinia),
    }
  }

  test("each argument's answer is reused, with no loading state, until it is stale", async () => {
    const { store, requestFn, clock } = await setUpCached()
    await store.getAction(1)
    await store.getAction(2)
    const done = store.getAction(1)
    expect(store.get).toEqual({ ...BLANK, data: 'answer 1' })
    await done
    expect(requestFn).toHaveBeenCalledTimes(2)
    clock.advance(1000)
    await store.getAction(1)
    expect(requestFn).toHaveBeenCalledTimes(3)
  })

  test('clearing the endpoint or the cache forgets the answers', async () => {
    const { store, requestFn, cache } = await setUpCached()
    await store.getAction(1)
    store.clearGetAction()
    await store.getAction(1)
    cache.clear()
    await store.getAction(1)
    expect(requestFn).toHaveBeenCalledTimes(3)
    expect(store.get.data).toBe('answer 1')
  })

  test('a call made just after a clear is not aborted with the one before', async () => {
    const { store, calls } = setUpHeld({ staleTime: 1000 })
    store.listAction()
    await vi.waitFor(() => expect(calls).toHaveLength(1))
    store.clearListAction()
    const done = store.listAction()
    await vi.waitFor(() => expect(calls).toHaveLength(2))
    calls[1]!.resolve('new')
    await done
    expect(store.list).toEqual({ ...BLANK, data: 'new' })
  })

  test('two Pinia instances share no answer', async () => {
    let count = 0
    const make = () =>
      storeOf((builder) => ({ get: builder.create({ requestFn: () => ++count, staleTime: 1000 }) }))
    expect((await make().getAction()).data).toBe(1)
    expect((await make().getAction()).data).toBe(2)
  })
})

const requestFn = () => 1

test.each([
  [{ list: {} }, /"list" must come from builder/],
  [{ list: { requestFn, concurrency: 'queue' } }, /not queue/],
  [{ list: { requestFn, staleTime: -1 } }, /staleTime of "list"/],
  [{ list: { requestFn }, clearList: { requestFn } }, /"clearListAction"/],
])('a bad definition is refused by name (%#)', (endpoints: any, message) => {
  expect(() => createFetchStore({ endpoints: () => endpoints })).toThrow(message)
})
