import { createCache, createEndpoint, createResource, RestError, type Id, type View } from '@restweave/core'
import { createFetchClient } from '@restweave/fetch-client'
import { from, type Observable } from 'rxjs'
import { describe, expectTypeOf, test } from 'vitest'

interface Post {
  id: number
  title: string
}

const client = createFetchClient()
const posts = createResource<Post>({ name: 'posts', url: '/posts', client })

describe('views', () => {
  test("an item's status decides its data and error", () => {
    const state = posts.item(1).getState()
    expectTypeOf(state.status).toEqualTypeOf<'idle' | 'loading' | 'success' | 'error' | 'deleted'>()
    // @ts-expect-error there may be no data
    state.data.title
    if (state.status === 'success') expectTypeOf(state.data).toEqualTypeOf<Post>()
    if (state.status === 'loading' || state.status === 'deleted') expectTypeOf(state.data).toBeUndefined()
    if (state.status === 'error')
      expectTypeOf([state.error, state.data] as const).toEqualTypeOf<readonly [RestError, Post | undefined]>()
    const { status, data } = state
    if (status === 'success') expectTypeOf(data).toEqualTypeOf<Post>()
  })

  test('a list is never deleted, and its data is immutable', () => {
    const state = posts.list().getState()
    expectTypeOf(state.status).toEqualTypeOf<'idle' | 'loading' | 'success' | 'error'>()
    expectTypeOf(state.ids).toEqualTypeOf<readonly Id[]>()
    if (state.status === 'success') expectTypeOf(state.data).toEqualTypeOf<readonly Post[]>()
    // @ts-expect-error only a paged list has it
    posts.list().loadNext()
  })

  test('in, load, subscribe, staleTime and rxjs keep the type', () => {
    const view = posts.item(1, { staleTime: (post) => post.title.length }).in(createCache())
    posts.list({}, { staleTime: (all) => all.length })
    expectTypeOf(view.load()).resolves.toEqualTypeOf<Post>()
    view.subscribe((state) => expectTypeOf(state.data).toEqualTypeOf<Post | undefined>())
    expectTypeOf(from(view)).toEqualTypeOf<Observable<ReturnType<typeof view.getState>>>()
    const all: View<unknown>[] = [view, posts.list(), posts.pages(), posts.meta(1)]
  })

  test("meta's data is unknown unless it is named", () => {
    expectTypeOf(posts.meta(1).getState().data).toBeUnknown()
    expectTypeOf(posts.meta<boolean>(1).getState().data).toEqualTypeOf<boolean | undefined>()
  })

  test("an error's body is never any", () => {
    expectTypeOf(posts.item(1).getState().error!.body).toBeUnknown()
    expectTypeOf(new RestError('http', '', { body: { n: 1 } }).body).toEqualTypeOf<
      { n: number } | undefined
    >()
  })

  test("an event's type decides its fields", () => {
    createCache().subscribe((event) => {
      if (event.type === 'failed') expectTypeOf(event.tag).toBeUnknown()
      // @ts-expect-error a change has no tag
      if (event.type === 'change') event.tag
    })
  })
})

describe('endpoints', () => {
  test('a function supplies the argument and the data', () => {
    const square = createEndpoint({
      name: 'square',
      request: async (n: number, { signal }) => (signal.aborted ? 0 : n * n),
    })
    expectTypeOf(square.call(2)).resolves.toBeNumber()
    expectTypeOf(square.view(2).getState().data).toEqualTypeOf<number | undefined>()
    // @ts-expect-error the wrong argument
    square.call('2')
    // @ts-expect-error no argument
    square.view()
  })

  test('a function with no argument is called with none', () => {
    expectTypeOf(
      createEndpoint({ name: 'now', request: async () => new Date() }).call(),
    ).resolves.toEqualTypeOf<Date>()
  })

  test('a URL gives unknown data, unless a type argument or parseResponse says more', () => {
    const options = { name: 'stats', url: '/stats', client }
    expectTypeOf(createEndpoint(options).call()).resolves.toBeUnknown()
    const typed = createEndpoint<{ n: number }, { year: number }>(options)
    expectTypeOf(typed.call({ year: 1 })).resolves.toEqualTypeOf<{ n: number }>()
    // @ts-expect-error the wrong argument
    typed.call({ year: '1' })
    expectTypeOf(createEndpoint({ ...options, parseResponse: String }).call()).resolves.toBeString()
  })

  test("into gives the resource's entity", () => {
    const top = createEndpoint({ name: 'top', url: '/top', client, into: posts, dataType: 'list' })
    expectTypeOf(top.call()).resolves.toEqualTypeOf<Post[]>()
    const one = createEndpoint({
      name: 'one',
      request: async (slug: string) => ({ slug }),
      into: posts,
      dataType: 'item',
    })
    expectTypeOf(one.view('a').getState().data).toEqualTypeOf<Post | undefined>()
    // @ts-expect-error no dataType
    createEndpoint({ name: 'top', url: '/top', client, into: posts })
  })
})
