import { byLink, createEndpoint, createResource, hasMany, type PagesView } from '@restweave/core'
import { fetchHttpClient as client } from '@restweave/fetch-client'
import { expectTypeOf, test } from 'vitest'

interface Post {
  id: number
  tag: string
  author: { id: number }
}

const posts = createResource<Post>({ name: 'posts', url: '/posts', client })

test('an endpoint’s list has pages, include and matches of its entity and argument', () => {
  const feed = createEndpoint<Post, 'list', { tag: string }>({
    name: 'feed',
    url: '/feed',
    client,
    into: posts,
    dataType: 'list',
    pagination: byLink(),
    matches: (post, { tag }) => post.tag === tag.trim(),
  })
  expectTypeOf(feed.pages({ tag: 'a' }, { include: { author: true } })).toEqualTypeOf<PagesView<Post>>()
  expectTypeOf(feed.call({ tag: 'a' }, { include: { author: true } })).resolves.toEqualTypeOf<Post[]>()
  // @ts-expect-error A tag is no relation.
  feed.view({ tag: 'a' }, { include: { tag: true } })
})

test('matches leaves the inference of an endpoint alone', () => {
  const feed = createEndpoint({
    name: 'feed',
    url: '/feed',
    client,
    into: posts,
    dataType: 'list',
    matches: (post, params) => post.tag === params.tag,
  })
  expectTypeOf(feed.call()).resolves.toEqualTypeOf<Post[]>()
})

test('an endpoint for one entity has no pages', () => {
  const top = createEndpoint({ name: 'top', url: '/top', client, into: posts, dataType: 'item' })
  expectTypeOf(top).not.toHaveProperty('pages')
})

test('the params of a hasMany are an object', () => {
  // @ts-expect-error A query is not text.
  hasMany(() => posts, { foreignKey: 'userId', params: 'sort=id' })
})
