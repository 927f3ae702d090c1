import { createResource, getDefaultCache, shape, type CacheEvent, type ItemState } from '@restweave/core'
import { connectStream, events, observe, type StreamMessage } from '@restweave/core/rxjs'
import { createState } from '@restweave/core/state'
import { fetchHttpClient as client } from '@restweave/fetch-client'
import { from, of, Subject, type Observable } from 'rxjs'
import { expectTypeOf, test } from 'vitest'

type Post = { id: number; title: string }
const posts = createResource({ name: 'posts', url: '/posts', client, schema: shape<Post>() })

test('observables have the type of what they observe', () => {
  expectTypeOf(observe(posts.item(1))).toEqualTypeOf<Observable<ItemState<Post>>>()
  expectTypeOf(from(posts.item(1))).toEqualTypeOf<Observable<ItemState<Post>>>()
  expectTypeOf(observe(createState({ name: 'n', initial: 0 }))).toEqualTypeOf<Observable<number>>()
  expectTypeOf(events(getDefaultCache())).toEqualTypeOf<Observable<CacheEvent>>()
  observe(posts).subscribe((rows) => expectTypeOf(rows[1]!.title).toBeString())
})

test('a stream takes a resource and its messages', () => {
  connectStream(posts, new Subject<StreamMessage>())
  // @ts-expect-error no such message
  connectStream(posts, of({ type: 'other' }))
})
