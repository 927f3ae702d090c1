import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { failure, setUp } from '../support/index.ts'
import { blog } from './blog.ts'

describe('G5: a queue of writes to one entity', () => {
  test('a write that later ones hid shows again when they are aborted', async () => {
    const { server, posts, api, open } = await blog()
    const item = await open(posts.item(1))
    const held = [1, 2].map(() => server.hold('PATCH /posts/1'))
    const [third, fourth] = [new AbortController(), new AbortController()]
    const done = Promise.all([
      api.patch(1, { title: 'First' }),
      api.patch(1, { title: 'Second' }),
      failure(api.patch(1, { title: 'Third' }, { signal: third.signal })),
      failure(api.delete(1, { signal: fourth.signal })),
    ])
    await held[0]!.answer()
    expect(item.now.status).toBe('deleted')
    fourth.abort()
    expect(item.now.data.title).toBe('Third')
    third.abort()
    expect(item.now.data.title).toBe('Second')
    await held[1]!.answer()
    await done
  })

  test('an entity that is deleted and put again keeps its object when a hidden field changes', async () => {
    class Row {}
    const { resource, cache } = await setUp({ rows: [{ id: 1, title: 'Old' }] })
    const rows = resource('rows', { transformData: (wire) => Object.assign(new Row(), wire) })
    const api = rows.getApiHandlers()
    await api.list()
    const writes = [api.delete(1), api.put(1, { title: 'Mine' })].map(failure)
    const shown = rows.getResource(1)
    rows.forceUpdate({ id: 1, title: 'Theirs' })
    expect(rows.getResource(1)).toBe(shown)
    cache.clear()
    await Promise.all(writes)
  })

  const body = fc.dictionary(fc.constantFrom('a', 'b', 'c'), fc.option(fc.nat(9), { nil: undefined }), {
    noNullPrototype: true,
  })
  const step = fc.oneof(
    { weight: 6, arbitrary: fc.tuple(fc.constant('patch'), body) },
    fc.tuple(fc.constantFrom('put', 'unseen', 'push'), body),
    fc.tuple(fc.constantFrom('sum', 'delete'), fc.constant({})),
    { weight: 3, arbitrary: fc.tuple(fc.constant('abort'), fc.nat(6)) },
  )
  const defined = (fields) => JSON.parse(JSON.stringify(fields))
  const sum = (row) => ({ ...row, c: (row.a ?? 0) + (row.b ?? 0) + (row.c ?? 0) })
  const effects = {
    patch: (row, fields) => row && { ...row, ...defined(fields) },
    put: (_, fields) => ({ id: 1, ...defined(fields) }),
    unseen: (row) => row,
    sum: (row) => row && sum(row),
    delete: () => undefined,
  }

  test('shows what applying every write in turn would', async () => {
    const { resource, newCache, server } = await setUp()
    fc.assert(
      fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps: [string, any][]) => {
        const cache = newCache()
        const rows = resource('rows', { cache })
        let confirmed = { id: 1, a: 1 }
        rows.forceUpdate(confirmed)
        const pending: { kind: string; fields: object; abort(): void }[] = []
        for (const [kind, fields] of steps) {
          const controller = new AbortController()
          const optimistic = kind === 'sum' ? sum : kind !== 'unseen'
          const api = rows.getApiHandlers().with({ signal: controller.signal, optimistic })
          if (kind === 'abort') pending.splice(fields % (pending.length || 1), 1)[0]?.abort()
          else if (kind === 'push') rows.forceUpdate((confirmed = effects.patch(confirmed, fields)))
          else {
            void failure(kind === 'delete' ? api.delete(1) : api[kind === 'put' ? kind : 'patch'](1, fields))
            pending.push({ kind, fields, abort: () => controller.abort() })
          }
          const expected = pending.reduce((row, write) => effects[write.kind](row, write.fields), confirmed)
          expect(rows.getResource(1)).toEqual(expected)
        }
        cache.clear()
      }),
      { seed: 1, numRuns: 200 },
    )
    await server.idle()
  })
})
