import { createState } from '@restweave/core/state'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'

const create = () =>
  createState({
    name: 'ui',
    initial: { count: 0, open: false, pager: { index: 0, size: 10 }, tags: ['a', 'b'], notes: {} as any },
    reducers: { add: (state, n = 1) => ({ ...state, count: state.count + n }) },
  })
const loose = (initial: any): any => createState({ name: 'loose', initial })

test('reducers are methods that take their own arguments', () => {
  const ui = create()
  const { add } = ui.actions
  add(2)
  add()
  expect(ui.getState().count).toBe(3)
})

test('an array stays one argument of a reducer', () => {
  const list = createState({ name: 'list', initial: [0], reducers: { use: (_, items: number[]) => items } })
  list.actions.use([1, 2])
  expect(list.getState()).toEqual([1, 2])
})

test('reducers can be added later, for the whole state or one property', () => {
  const ui = create().extend({ reducers: { zero: (state) => ({ ...state, count: 0 }) } })
  const pager = ui
    .at('pager')
    .extend({ reducers: { next: (pager) => ({ ...pager, index: pager.index + 1 }) } })
  ui.actions.add(5)
  ui.actions.zero()
  pager.actions.next()
  expect(ui.getState()).toMatchObject({ count: 0, pager: { index: 1 } })
})

test('each operation changes its path, dotted or as an array', () => {
  const ui = create()
  ui.set('pager.index', 3)
  ui.update(['pager', 'size'], (size) => size * 2)
  ui.toggle('open')
  ui.merge([], { count: 7 })
  ui.merge('notes', { x: 1, y: 2 })
  ui.at('notes').delete('x')
  ui.insert('tags', 1, 'new')
  ui.remove('tags', 0)
  ui.set('tags.1', 'last')
  expect(ui.getState()).toEqual({
    count: 7,
    open: true,
    pager: { index: 3, size: 20 },
    tags: ['new', 'last'],
    notes: { y: 2 },
  })
})

test('reset restores some paths or everything, and removes what the initial state lacks', () => {
  const ui = create()
  const initial = ui.getState()
  ui.merge('pager', { index: 3, size: 5 })
  ui.set('notes', { extra: 1 })
  ui.reset(['pager.index', ['notes', 'extra'] as any])
  expect(ui.getState().pager).toEqual({ index: 0, size: 5 })
  expect(ui.getState().notes).toStrictEqual({})
  ui.reset()
  expect(ui.getState()).toBe(initial)
})

test('untouched branches keep their identity, and nothing is mutated', () => {
  const ui = create()
  const before = ui.getState()
  ui.set('pager.index', 1)
  expect(ui.getState().tags).toBe(before.tags)
  expect(before.pager.index).toBe(0)
})

test('an equal value wakes nobody', () => {
  const ui = create()
  const before = ui.getState()
  const listener = vi.fn()
  ui.subscribe(listener)
  ui.set('count', 0)
  ui.set('pager', { size: 10, index: 0 })
  ui.actions.add(0)
  ui.remove('tags', 9)
  ui.reset()
  expect(listener).not.toHaveBeenCalled()
  expect(ui.getState()).toBe(before)
})

test('values that only look alike are a change', () => {
  const cyclic = () => {
    const entity: any = {}
    return Object.assign(entity, { self: entity, twin: entity })
  }
  for (const [a, b] of [
    [[], {}],
    [{ a: undefined }, { b: undefined }],
    [new Date(1), new Date(2)],
    [cyclic(), cyclic()],
  ]) {
    const state = loose({ value: a })
    state.set('value', b)
    expect(state.getState().value).toBe(b)
  }
})

test.each(['__proto__.polluted', 'constructor.prototype.polluted', 'list.__proto__.polluted', 'list.length'])(
  'the path %s reaches no prototype',
  (path) => {
    const state = loose({ list: [1] })
    expect(() => state.set(path, 0)).toThrow(/Cannot change/)
    expect(state.getState()).toEqual({ list: [1] })
    expect(({} as any).polluted ?? ([] as any).polluted).toBeUndefined()
  },
)

test('__proto__ is an ordinary last key', () => {
  const state = loose({})
  state.set('__proto__', { polluted: true })
  expect(state.getState().polluted).toBeUndefined()
  expect(Object.keys(state.getState())).toEqual(['__proto__'])
})

test('an operation that does not fit is a clear error, and changes nothing', () => {
  const state = loose({ count: 1, when: new Date(0), list: [] })
  const before = state.getState()
  expect(() => state.set('count.x', 1)).toThrow('Cannot change "count.x": "count" is not a plain object')
  expect(() => state.set('missing.x', 1)).toThrow('"missing" is not a plain object')
  expect(() => state.set('when.x', 1)).toThrow('"when" is not a plain object')
  expect(() => state.set('list.5', 1)).toThrow('"list" has no index 5')
  expect(() => state.merge('count', {})).toThrow(/count.\$merge: .*not a plain object/)
  expect(() => state.insert('count', 0, 1)).toThrow(/not an array/)
  expect(state.getState()).toBe(before)
})

test('a reducer that returns nothing is an error, and the state stays', () => {
  const state = loose({ n: 1 }).extend({ reducers: { forget() {} } })
  expect(() => state.actions.forget()).toThrow(/loose\/forget/)
  expect(state.getState()).toEqual({ n: 1 })
})

test('recorded actions replay to the same state after a trip through JSON', () => {
  const step = fc.tuple(fc.nat(6), fc.nat(3), fc.string())
  fc.assert(
    fc.property(fc.array(step), (steps) => {
      const log: any[] = []
      const ui = create().extend({ effects: { '*': (_, action) => log.push(action) } })
      for (const [kind, n, text] of steps)
        [
          () => ui.actions.add(n),
          () => ui.update('pager.size', (size) => size + n),
          () => ui.insert('tags', n, text),
          () => ui.remove('tags', n),
          () => ui.at('notes').set([`${text}.key`], n),
          () => ui.toggle('open'),
          () => ui.reset(['tags', 'count']),
        ][kind]!()
      const replayed = create()
      for (const action of JSON.parse(JSON.stringify(log))) replayed.dispatch(action)
      expect(replayed.getState()).toEqual(ui.getState())
    }),
    { seed: 8, numRuns: 50 },
  )
})
