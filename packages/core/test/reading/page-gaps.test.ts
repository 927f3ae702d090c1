import { expect, test } from 'vitest'
import { idsOf } from '../servers/start.ts'
import { watch } from '../support/index.ts'
import { setUpPages } from './paged.ts'

test.each(['page', 'offset'])(
  'loadNext by %s leaves no gap when the list shrinks and grows meanwhile',
  async (kind) => {
    const { server, posts, api, pass } = await setUpPages(kind, 8)
    const view = watch(posts.pages())
    await posts.pages().load()
    await posts.pages().loadNext()

    const gone = server.db.posts!.splice(3)
    const held = server.hold('GET /posts')
    void posts.pages().refetch()
    await held.apply()
    const next = posts.pages().loadNext()
    server.db.posts!.push(...gone)
    await api.create({ title: 'New' })
    await held.answer()
    await next
    await pass()
    expect(view.now.ids).toEqual(idsOf(server.db.posts!.slice(0, view.now.ids.length)))
  },
)
