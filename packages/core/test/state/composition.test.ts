import { createState } from '@restweave/core/state'
import { expect, test, vi } from 'vitest'

function create() {
  const log: unknown[] = []
  const todo = createState({
    name: 'todo',
    initial: { title: '', done: false },
    reducers: { toggle: (todo) => ({ ...todo, done: !todo.done }) },
    selectors: { label: ({ title, done }) => `${title}${done ? '!' : ''}` },
    effects: { toggle: (self) => log.push(self.getState()) },
  })
  const todos = createState({
    name: 'todos',
    initial: [] as { title: string; done: boolean }[],
    each: todo,
    reducers: { add: (todos, title: string) => [...todos, { title, done: false }] },
    selectors: { open: (todos) => todos.filter(({ done }) => !done) },
  })
  const clicks = (count = 0, action: { type: string }) => (action.type === 'click' ? count + 1 : count)
  const types: string[] = []
  const app = createState({
    name: 'app',
    initial: { filter: 'all' },
    children: { todos, clicks },
    effects: { '*': (_, { type }) => types.push(type) },
  })
  return { app, todo, todos, log, types }
}

test('children add their initial state, and their actions are named by path', () => {
  const { app, todos, types } = create()
  app.at('todos').actions.add('milk')
  app.at(['todos', 0]).actions.toggle()
  expect(app.getState()).toEqual({ filter: 'all', clicks: 0, todos: [{ title: 'milk', done: true }] })
  expect(types).toEqual(['app/todos.add', 'app/todos.0.toggle'])
  expect(todos.getState()).toEqual([])
})

test('states nest to any depth, and one state can be two children', () => {
  const { app } = create()
  const root = createState({ name: 'root', initial: {}, children: { left: app, right: app } })
  root.at('left.todos').actions.add('milk')
  root.dispatch({ type: 'root/left.todos.0.toggle' })
  expect(root.getState().left.todos).toEqual([{ title: 'milk', done: true }])
  expect(root.getState().right.todos).toEqual([])
  root.at('left').reset(['todos'])
  expect(root.getState().left.todos).toEqual([])
})

test("an item's selectors and effects see that item alone", () => {
  const { app, log } = create()
  const todos = app.at('todos')
  todos.actions.add('milk')
  todos.actions.add('eggs')
  todos.at(1).actions.toggle()
  expect(log).toEqual([{ title: 'eggs', done: true }])
  expect([0, 1].map((index) => todos.at(index).selectors.label.getState())).toEqual(['milk', 'eggs!'])
})

test('a collection may be a record, with dots in its keys', () => {
  const { todo } = create()
  const initial: Record<string, { title: string; done: boolean }> = { 'a.b': { title: 'x', done: false } }
  const byId = createState({ name: 'byId', initial, each: todo })
  byId.at(['a.b']).actions.toggle()
  expect(byId.getState()['a.b']!.done).toBe(true)
})

test('an item that is gone takes no action, and its watchers get undefined', () => {
  const todos = create().app.at('todos')
  todos.actions.add('milk')
  const listener = vi.fn()
  todos.at(0).selectors.label.subscribe(listener)
  todos.remove([], 0)
  expect(listener.mock.calls).toEqual([[undefined, 'milk']])
  expect(() => todos.at(0).actions.toggle()).toThrow(/app\/todos.0.toggle/)
  expect(todos.getState()).toEqual([])
})

test("a field of a new item resets to the item state's initial value", () => {
  const todos = create().app.at('todos')
  todos.actions.add('milk')
  todos.at(0).reset(['title'])
  expect(todos.getState()).toEqual([{ title: '', done: false }])
})

test('a plain Redux reducer is a child, or applies to each item', () => {
  const { app } = create()
  app.dispatch({ type: 'click' })
  expect(app.getState().clicks).toBe(1)
  const all = createState({
    name: 'all',
    initial: [1, 2],
    each: (n = 0, { type }) => (type === 'x' ? n * 2 : n),
  })
  all.dispatch({ type: 'x' })
  expect(all.getState()).toEqual([2, 4])
})

test('a child that is neither a state nor a reducer is refused', () => {
  expect(() => createState({ name: 'app', initial: {}, children: { a: {} as any } })).toThrow(
    /a child must be/,
  )
})

test('a selector runs once for each state of its slice', () => {
  const doubled = vi.fn((pager: { index: number }) => [pager.index * 2])
  const ui = createState({ name: 'ui', initial: { count: 0, pager: { index: 1 } } })
  const { selectors } = ui.at('pager').extend({ selectors: { doubled } })
  const first = selectors.doubled.getState()
  ui.set('count', 1)
  expect(selectors.doubled.getState()).toBe(first)
  expect(doubled).toHaveBeenCalledTimes(1)
})

test('a watched selector tells of each new result, with the previous one', () => {
  const todos = create().app.at('todos')
  const listener = vi.fn()
  const stop = todos.selectors.open.subscribe(listener)
  todos.actions.add('milk')
  todos.insert([], 1, { title: 'eggs', done: true })
  stop()
  todos.actions.add('tea')
  expect(listener.mock.calls).toEqual([[[{ title: 'milk', done: false }], []]])
})
