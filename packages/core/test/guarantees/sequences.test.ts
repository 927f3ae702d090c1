import { hasOne } from '@restweave/core'
import { describe, expect, test } from 'vitest'
import { failure, setUp, watch } from '../support/index.ts'
import { blog, title, titles } from './blog.ts'

describe('sequences that are easy to get wrong', () => {
  test('a held list does not undo a patch, a delete and a create', async () => {
    const { server, posts, api, open, pass } = await blog()
    const list = await open(posts.list())
    const old = server.hold('GET /posts')
    const done = posts.list().refetch()
    await old.apply()
    await Promise.all([api.patch(1, { title: 'Edited' }), api.delete(2), api.create({ title: 'New' })])
    list.forget()
    const rows: unknown[] = []
    posts.subscribe((state) => rows.push(state))
    await old.answer()
    await pass()
    const expected = ['Edited', 'Post 3', 'New']
    expect(list.seen((state) => [titles(state), state.total])).toEqual([[expected, 3]])
    expect([titles({ data: await done }), rows]).toEqual([expected, []])
  })

  test('the same holds when it is the first load of the list', async () => {
    const { server, posts, api, pass } = await blog()
    const old = server.hold('GET /posts')
    const list = watch(posts.list())
    await old.apply()
    await Promise.all([api.patch(1, { title: 'Edited' }), api.delete(2), api.create({ title: 'New' })])
    await old.answer()
    await pass()
    expect(list.seen((state) => [titles(state), state.total])).toEqual([[['Edited', 'Post 3', 'New'], 3]])
  })

  test('a poll under a pending patch updates only the other field', async () => {
    const { server, posts, api, stored, open, pass } = await blog()
    const item = await open(posts.item(1, { poll: 1000 }))
    const write = server.hold('PATCH /posts/1')
    const done = api.patch(1, { title: 'Mine' })
    stored(1).draft = true
    await pass(1000)
    expect(item.now.data.draft).toBe(true)
    await write.answer()
    await done
    expect(item.seen(({ data }) => `${data.title} ${data.draft}`)).toEqual(['Mine false', 'Mine true'])
  })

  test('of two overlapping edits, only the refused first is undone, at once', async () => {
    const { server, posts, api, open } = await blog()
    const item = await open(posts.item(1))
    const held = [server.hold('PATCH /posts/1'), server.hold('PATCH /posts/1')]
    const done = [failure(api.patch(1, { title: 'Bad' })), api.patch(1, { draft: true })]
    await held[0]!.refuse()
    const seen = () => item.seen(({ data }) => `${data.title} ${data.draft}`)
    expect(seen()).toEqual(['Bad false', 'Bad true', 'Post 1 true'])
    await held[1]!.answer()
    await Promise.all(done)
    expect(seen()).toHaveLength(3)
  })

  test('a project is created, given a task and renamed before the POST answers', async () => {
    const { server, resource, pass } = await setUp({ projects: [], tasks: [] })
    const projects = resource('projects')
    const tasks = resource('tasks', {
      relations: { project: hasOne(() => projects, { foreignKey: 'projectId' }) },
    })
    const [projectList, taskList] = [watch(projects.list()), watch(tasks.list())]
    await server.idle()
    for (const each of [projectList, taskList, server]) each.forget()
    const keys = new Set()
    projects.list().subscribe(({ data }) => data!.forEach((project) => keys.add(projects.keyOf(project))))

    const write = server.hold('POST /projects')
    const project = projects.getApiHandlers().create({ name: 'Draft' })
    const done = [
      tasks.getApiHandlers().create({ projectId: project.tempId }),
      projects.getApiHandlers().patch(project.tempId, { name: 'Final' }),
    ]
    await write.answer()
    await Promise.all(done)
    await pass()

    expect(server.requests.map(({ line, body }) => [line, body])).toEqual([
      ['POST /projects', { name: 'Draft' }],
      ['POST /tasks', { projectId: 100 }],
      ['PATCH /projects/100', { name: 'Final' }],
    ])
    expect(projectList.seen(({ data }) => data!.map(({ name }) => name))).toEqual([['Draft'], ['Final']])
    expect(taskList.seen(({ data }) => data!.map((task) => task.project.name))).toEqual([
      ['Draft'],
      ['Final'],
    ])
    for (const { data } of projectList.states) keys.add(projects.keyOf(data![0]))
    expect(keys.size).toBe(1)
  })

  test("a write is applied but its connection drops, and the view ends on the server's value", async () => {
    const { server, posts, api, open, pass } = await blog()
    const item = await open(posts.item(1))
    const write = server.hold('PATCH /posts/1')
    const failed = failure(api.patch(1, { title: 'New' }))
    await write.apply()
    await write.drop()
    await pass()
    expect((await failed).outcome).toBe('unknown')
    expect(item.seen(title)).toEqual(['New', 'Post 1', 'New'])
  })

  test('a user signs out with one write in flight and one queued', async () => {
    const { server, posts, cache, api, open, pass } = await blog()
    const item = await open(posts.item(1))
    const write = server.hold('PATCH /posts/1')
    const failed = ['A', 'B'].map((title) => failure(api.patch(1, { title })))
    await write.apply()
    cache.clear()
    await write.answer()
    await pass()
    expect(await Promise.all(failed)).toMatchObject([
      { code: 'aborted', outcome: 'unknown' },
      { code: 'aborted', outcome: 'unsent' },
    ])
    expect(item.states.map(title)).toEqual(['A', 'B', undefined])
    expect([server.lines(), posts.getState()]).toEqual([['PATCH /posts/1'], {}])
  })

  test.for([
    ['one refetch', {}, 1],
    ['no refetch with matches', { matches: (entity, { draft }) => entity.draft === draft }, 0],
  ] as const)('100 edits in a row under a filtered list cause %s', async ([, options, refetches]) => {
    const { server, posts, api, open, pass, clock } = await blog(options)
    const list = await open(posts.list({ draft: false }))
    for (let n = 1; n <= 100; n++) {
      await api.patch(1 + (n % 3), { n, draft: n % 2 === 0 })
      clock.advance(10)
    }
    await pass()
    expect(server.lines(/GET/)).toHaveLength(refetches)
    expect(list.now.ids).toEqual([1])
  })
})
