import { hasMany, hasOne } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { failure, setUp, watch } from '../support/index.ts'
import { ann, bob, library } from './library.ts'

describe('relations', () => {
  test('nested entities go to their own resource, and the row keeps their ids', async () => {
    const book = { id: 1, author: ann, readers: [bob, ann], cover: { colour: 'red', artist: bob } }
    const { users, books, api } = await library(book)
    const entity = await api.get(1)
    expect(entity).toEqual(book)
    expect(entity.readers[1]).toBe(entity.author)
    expect(books.getState()).toEqual({
      1: { id: 1, author: 1, readers: [2, 1], cover: { colour: 'red', artist: 2 } },
    })
    expect(users.getState()).toEqual({ 1: ann, 2: bob })
  })

  test('an entity that is not loaded reads as its id alone, until it is', async () => {
    const { server, users, books } = await library({
      id: 1,
      author: 1,
      readers: [1, bob],
      editorId: 1,
      cover: { artist: 1 },
    })
    const item = watch(books.item(1))
    await server.idle()
    const links = ({ data }) => [data.author, data.readers[0], data.editor, data.cover.artist]
    await users.item(1).load()
    expect(item.states.map(links)).toEqual([Array(4).fill({ id: 1 }), Array(4).fill(ann)])
  })

  test('a relation that is absent stays absent, and null stays null', async () => {
    const { api } = await library(
      { id: 1 },
      { id: 2, author: null, readers: null, editorId: null, cover: null },
    )
    expect(await api.list()).toStrictEqual([
      { id: 1 },
      { id: 2, author: null, readers: null, editorId: null, editor: null, cover: null },
    ])
  })

  test('a foreign key and its nested entity are kept in step, whichever changes', async () => {
    const { users, books } = await library()
    users.forceUpdate([ann, bob])
    const seen = [
      { editor: ann },
      { editorId: 2 },
      { editor: 1 },
      { editorId: null },
      { editorId: 2, editor: bob },
      { editor: null },
    ].map((fields) => {
      books.forceUpdate({ id: 1, ...fields })
      const { editorId, editor } = books.getResource(1)
      return [editorId, editor?.name]
    })
    expect(seen.join(' ')).toBe('1,Ann 2,Bob 1,Ann , 2,Bob ,')
  })

  test('a view stops following an entity that its relation has left', async () => {
    const { users, books } = await library()
    books.forceUpdate({ id: 1, author: ann })
    const item = watch(books.item(1))
    books.forceUpdate({ id: 1, author: bob })
    users.forceUpdate({ id: 1, name: 'Anna' })
    expect(item.states.map(({ data }) => data.author.name)).toEqual(['Bob'])
  })

  test('a deleted entity reads as null, or is left out of its array', async () => {
    const { users, books } = await library()
    books.forceUpdate({ id: 1, author: ann, readers: [1, 2], editorId: 1, cover: { artist: 1 } })
    await users.getApiHandlers().delete(1)
    expect(books.getResource(1)).toMatchObject({
      author: null,
      readers: [{ id: 2 }],
      editor: null,
      cover: { artist: null },
    })
  })

  test('copies of one entity in a response are merged, and the whole one wins', async () => {
    const { server, users } = await library()
    server.db.users = [ann, { ...bob, boss: { id: 1, name: 'A.', age: 3 } }]
    await users.list().load()
    expect(users.item(1).getState()).toMatchObject({ isPartial: false, data: { name: 'Ann', age: 3 } })
  })

  test.for([
    ['an array of arrays', { readers: [[ann]] }, /readers/],
    ['a boolean', { author: true }, /author/],
  ] as const)('%s is an error that names the field', async ([, fields, message]) => {
    const { books, users, api } = await library({ id: 1, editor: bob, ...fields })
    expect((await failure(api.get(1))).message).toMatch(message)
    expect([books.getState(), users.getState()]).toEqual([{}, {}])
  })

  test('a hasMany by foreign key resolves only where it is included, and follows writes', async () => {
    const { server, books, notes, pass } = await library({ id: 1, notes: [{ id: 1, bookId: 1 }] })
    const [plain, full] = [watch(books.item(1)), watch(books.item(1, { include: { notes: true } }))]
    await server.idle()
    plain.forget()
    await notes.getApiHandlers().create({ bookId: 1 })
    await notes.getApiHandlers().create({ bookId: 2 })
    await notes.getApiHandlers().patch(1, { bookId: 2 })
    await pass()
    expect(full.now.data.notes.map(({ id }) => id)).toEqual([100])
    expect([plain.now.data, plain.states]).toEqual([{ id: 1 }, []])
  })

  test('an included list of a new entity ends with its new children, each once', async () => {
    const { server, books, notes, api, pass } = await library()
    const book = api.create({ title: 'New' })
    const item = watch(books.item(book.tempId, { include: { notes: true } }))
    const note = notes.getApiHandlers().create({ bookId: book.tempId, text: 'Hi' })
    await Promise.all([book, note])
    await pass()
    expect(item.now.data.notes).toMatchObject([{ bookId: 100, text: 'Hi' }])
    expect(item.states.every(({ data }) => (data.notes?.length ?? 0) <= 1)).toBe(true)
    expect(server.lines().join()).not.toContain(book.tempId)
  })

  test('the last copy of an entity wins, however the copies spell its id', async () => {
    const { server, resource } = await setUp()
    const users = resource('users')
    const posts = resource('posts', { relations: { author: hasOne(() => users) } })
    const copies = [
      { id: 7, name: 'First', age: 1 },
      { id: '7', name: 'Second' },
      { id: 7, name: 'First' },
    ]
    server.db.posts = copies.map((author, id) => ({ id, author }))
    await posts.getApiHandlers().list()
    expect(users.getResource(7)).toEqual({ id: 7, name: 'First', age: 1 })
  })

  test('a row follows a later row of its response whose id a create once showed under', async () => {
    const { server, resource } = await setUp({ users: [] })
    const users = resource('users', { generateId: () => 5, relations: { boss: hasOne(() => users) } })
    server.on('POST /users', { status: 201, body: { id: 7 } })
    await users.getApiHandlers().create({})
    server.db.users = [
      { id: 1, boss: 5 },
      { id: 5, name: 'Boss' },
    ]
    await users.getApiHandlers().list()
    const item = watch(users.item(1))
    users.forceUpdate({ id: 5, name: 'Renamed' })
    expect(item.seen(({ data }) => data.boss.name)).toEqual(['Renamed'])
  })

  test('a child that comes nested twice is in its list once, and follows changes', async () => {
    const { server, resource } = await setUp({ comments: [] })
    const comments = resource('comments')
    const posts = resource('posts', {
      relations: { comments: hasMany(() => comments, { foreignKey: 'postId' }) },
    })
    server.db.posts = [{ id: 1, comments: [1, 2, 1].map((id) => ({ id, text: 'Old' })) }]
    await posts.getApiHandlers().get(1)
    const list = watch(comments.list({ postId: 1 }))
    comments.forceUpdate({ id: 1, text: 'New' })
    expect(list.now.data!.map(({ text }) => text)).toEqual(['New', 'Old'])
  })

  test('a changed member is found where a write has moved it', async () => {
    const { resource } = await setUp({ posts: [1, 2, 3].map((id) => ({ id, text: 'Old' })) })
    const posts = resource('posts')
    await posts.list().load()
    const list = watch(posts.list())
    posts.forceUpdate({ id: 3, text: 'First' })
    posts.forceRemove(1)
    posts.forceUpdate({ id: 3, text: 'Second' })
    expect(list.now.data!.map(({ text }) => text)).toEqual(['Old', 'Second'])
  })

  test('a path through a missing or plain value is left alone', async () => {
    const rows = [
      { id: 1, cover: 'none' },
      { id: 2, cover: {} },
      { id: 3, cover: [{ artist: 1 }] },
    ]
    const { api } = await library(...rows)
    expect(await api.list()).toStrictEqual(rows)
  })

  test('a nested stub of a deleted entity does not bring it back', async () => {
    const { users, api } = await library({ id: 1, author: { id: 1 } })
    await users.getApiHandlers().delete(1)
    expect([(await api.get(1)).author, users.getState()]).toEqual([null, {}])
  })

  test('an entity whose related one is being deleted is sent back with its id, which may yet return', async () => {
    const { server, users, books, api } = await library({ id: 1, editorId: 1 })
    await api.get(1)
    const removal = server.hold('DELETE /users/1')
    const failed = failure(users.getApiHandlers().delete(1))
    await api.put(1, { ...books.getResource(1), title: 'New' })
    await removal.refuse()
    await failed
    expect(server.db.books).toEqual([{ id: 1, editorId: 1, title: 'New' }])
  })

  test('a cycle resolves to shared objects, and a change renews all of it', async () => {
    const { users, books, api } = await library({ id: 1, author: { ...ann, boss: 1, favourite: { id: 1 } } })
    const before = await api.get(1)
    expect(before.author.favourite).toBe(before)
    expect(before.author.boss).toBe(before.author)
    users.forceUpdate({ id: 1, name: 'Anna' })
    const after = books.getResource(1)
    expect(after.author.favourite).toBe(after)
    expect([before.author.favourite.author.name, after.author.boss.name]).toEqual(['Ann', 'Anna'])
  })

  test('an entity with a cycle can be put back in the cache, and changes nothing', async () => {
    const { books, api } = await library({
      id: 1,
      editorId: 9,
      author: { ...ann, favourite: 1 },
      readers: [7],
    })
    const entity = await api.get(1)
    books.forceUpdate(entity)
    expect(books.getResource(1)).toBe(entity)
  })

  test('depth stops at its level, and ignores changes past it', async () => {
    const { users, books } = await library()
    books.forceUpdate({ id: 1, author: { ...ann, boss: bob } })
    const [none, one] = [0, 1].map((depth) => watch(books.item(1, { depth })))
    users.forceUpdate({ id: 2, name: 'Robert' })
    expect([none!.now.data.author, one!.now.data.author]).toEqual([{ id: 1 }, { ...ann, boss: { id: 2 } }])
    expect([none!.states, one!.states]).toEqual([[], []])
  })

  describe('a chain of 100,000', () => {
    const length = 100_000
    const last = (user) => {
      while (user.boss) user = user.boss
      return user
    }

    test('resolves, and a change at its far end reaches the head', async () => {
      const { users } = await library()
      users.forceUpdate(Array.from({ length }, (_, id) => ({ id, boss: id + 1 < length ? id + 1 : null })))
      const head = watch(users.item(0))
      users.forceUpdate({ id: length - 1, name: 'Top' })
      expect(head.states.map(({ data }) => last(data).name)).toEqual(['Top'])
      expect(last(users.item(0, { depth: Infinity }).getState().data).name).toBe('Top')
    })

    test('normalizes, denormalizes and is sent back when it comes nested', async () => {
      const { server, users } = await library()
      let head: object = { id: 0 }
      for (let id = 1; id < length; id++) head = { id, boss: head }
      const { result, entities } = users.normalize(head)
      expect(last(users.denormalize(result, entities)).id).toBe(0)
      users.forceUpdate(Object.values(entities.users!))
      await users.getApiHandlers().put(2, users.getResource(length - 1))
      expect(server.requests[0]!.body.boss).toBe(length - 2)
    })
  })
})

describe('normalize, denormalize and merge', () => {
  const book = { id: 1, author: ann, readers: [ann, bob] }
  const entities = { books: { 1: { id: 1, author: 1, readers: [1, 2] } }, users: { 1: ann, 2: bob } }

  test('normalize and denormalize undo each other, and leave the cache alone', async () => {
    const { books, users } = await library()
    expect(books.normalize(book)).toEqual({ result: 1, entities })
    expect(books.normalize([book]).result).toEqual([1])
    expect(books.denormalize(1, entities)).toEqual(book)
    expect(books.denormalize([1, 9], entities)).toEqual([book])
    expect([books.getState(), users.getState(), books.denormalize(1)]).toEqual([{}, {}, undefined])
  })

  test('denormalize resolves ids and rows against the cache by default', async () => {
    const { books } = await library()
    books.forceUpdate(book)
    expect(books.denormalize(1)).toBe(books.getResource(1))
    expect(books.denormalize({ id: 5, author: 2 })).toEqual({ id: 5, author: bob })
  })

  test('merge stores several resources in one step', async () => {
    const { books, cache } = await library()
    const item = watch(books.item(1, { passive: true }))
    cache.merge(entities)
    expect(item.states.map(({ data }) => data)).toEqual([book])
  })

  test('merge keeps rows for a resource that is declared later', async () => {
    const { cache, resource, users } = await library()
    cache.merge({ shelves: { 7: { id: 7, owner: 1 } }, users: { 1: ann } })
    const shelves = resource('shelves', { relations: { owner: hasOne(() => users) } })
    expect(shelves.getResource(7)).toEqual({ id: 7, owner: ann })
    expect(shelves.getIdFromResource(shelves.getResource(7))).toBe(7)
  })

  test('merge keeps the type of an id of 0 under a primary key that is declared later', async () => {
    const { cache, resource } = await setUp()
    cache.merge({ floors: { 0: { level: 0 } } })
    const floors = resource('floors', { primaryKey: 'level' })
    const removed: unknown[] = []
    floors.subscribe((_, change) => removed.push(...change.removed))
    floors.forceRemove('0')
    expect(removed).toEqual([0])
  })

  test.for([[{ 1: { title: 'No id' } }], [[{ id: 1 }]], [{ 1: 'text' }]])(
    'a merge with %j changes nothing',
    async ([bad]) => {
      const { cache, users } = await library()
      expect(() => cache.merge({ users: { 1: ann }, books: bad as never })).toThrow(/books/)
      expect(users.getState()).toEqual({})
    },
  )
})
