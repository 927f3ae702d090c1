import { byPage } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { watch } from '../support/index.ts'
import { blog, edits, post, title } from './blog.ts'

describe('G1: one copy', () => {
  test.for(edits)(
    'a change by $via shows in every item, list, page and relation, in one step',
    async (way) => {
      const pagination = byPage({ page: '_page', size: '_limit', pageSize: 2 })
      const { posts, comments, users, api, open } = await blog({ pagination })
      users.forceUpdate({ id: 1, name: 'Ann', pinned: [1] })
      const views = [posts.item(1), posts.list(), posts.pages(), comments.item(1), users.item(1)] as any[]
      for (const view of views) await open(view)
      const copies = () => {
        const [item, list, pages, comment, user] = views.map((view) => view.getState())
        return [item.data, list.data[0], pages.pages[0][0], comment.data.post, user.data.pinned[0]]
      }
      const seen: unknown[] = []
      for (const view of views)
        view.subscribe(() =>
          seen.push([new Set([...copies(), posts.getResource(1)]).size, copies()[0].title]),
        )

      const done = way.edit(api, 1, { title: 'New' })
      expect(seen).toEqual(views.map(() => [1, 'New']))
      expect(await done).toBe(copies()[0])
    },
  )

  test('no listener sees half a response', async () => {
    const { server, posts, users, cache, api } = await blog()
    const body = [post(1, { author: { id: 1, name: 'Ann' } }), post(2, { author: { id: 2, name: 'Bob' } })]
    server.on('GET /posts', { body })
    const seen: unknown[] = []
    const look = () =>
      seen.push([
        Object.keys(posts.getState()).length,
        Object.keys(users.getState()).length,
        posts.list().getState().ids.length,
      ])
    users.subscribe(look)
    posts.subscribe(look)
    cache.subscribe((event) => event.type !== 'pending' && look())
    await api.list()
    expect(seen).toEqual(Array(4).fill([2, 2, 2]))
  })

  test('a list never says success before it has its rows', async () => {
    const { server, posts } = await blog()
    const list = watch(posts.list())
    await server.idle()
    expect(list.states.map((state) => [state.status, state.isFetching, state.ids, state.total])).toEqual([
      ['success', false, [1, 2, 3], 3],
    ])
  })

  test('nested batches call a listener once, when the outermost ends', async () => {
    const { posts, cache, open } = await blog()
    const item = await open(posts.item(1))
    const result = cache.batch(() => {
      cache.batch(() => posts.forceUpdate({ id: 1, title: 'A' }))
      expect(title(item.now)).toBe('A')
      posts.forceUpdate({ id: 1, title: 'B' })
      return item.states.length
    })
    expect(result).toBe(0)
    expect(item.states.map(title)).toEqual(['B'])
  })

  test('a batch that throws still tells listeners of what it did', async () => {
    const { posts, cache, open } = await blog()
    const item = await open(posts.item(1))
    expect(() =>
      cache.batch(() => {
        posts.forceUpdate({ id: 1, title: 'A' })
        throw new Error('Oops')
      }),
    ).toThrow('Oops')
    posts.forceUpdate({ id: 1, title: 'B' })
    expect(item.states.map(title)).toEqual(['A', 'B'])
  })

  test('when a listener writes, no other listener ends on the older state', async () => {
    const { posts, open } = await blog()
    const before = await open(posts.item(1))
    posts.item(1).subscribe((state) => title(state) === 'A' && posts.forceUpdate({ id: 1, title: 'B' }))
    const after = await open(posts.item(1))
    const rows: string[] = []
    posts.subscribe((state) => rows.push(state[1]!.title))
    posts.forceUpdate({ id: 1, title: 'A' })
    expect([title(before.states.at(-1)), title(after.states.at(-1)), rows.at(-1)]).toEqual(['B', 'B', 'B'])
  })

  test('a change reaches through several levels of relations', async () => {
    const { users, comments, api, open } = await blog()
    await api.list()
    const comment = await open(comments.item(1))
    users.forceUpdate({ id: 1, name: 'Anna' })
    expect(comment.states.map((state) => state.data.post.author.name)).toEqual(['Anna'])
  })

  test('a view that nobody observes is current when it is read', async () => {
    const { users, posts } = await blog()
    const list = posts.list()
    await list.load()
    expect(list.getState().data![0].author).toEqual({ id: 1 })
    users.forceUpdate({ id: 1, name: 'Anna' })
    expect(list.getState().data![0].author).toEqual({ id: 1, name: 'Anna' })
  })
})
