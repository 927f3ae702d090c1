import type { View } from '@restweave/core'
import { createState } from '@restweave/core/state'
import { expectTypeOf, test } from 'vitest'

interface Todo {
  title: string
  done: boolean
}

const ui = createState({
  name: 'ui',
  initial: {
    count: 0,
    open: false,
    pager: { index: 0, size: 10 },
    tags: ['a'],
    ages: {} as Record<string, number>,
  },
  reducers: {
    add: (state, n = 1) => ({ ...state, count: state.count + n }),
    tag: (state, tag: string) => ({ ...state, tags: [tag] }),
  },
  selectors: { last: (state) => state.tags.at(-1) },
  effects: {
    add(self) {
      expectTypeOf(self.getState().count).toBeNumber()
      expectTypeOf(self.actions.tag).parameters.toEqualTypeOf<[string]>()
      expectTypeOf(self.selectors.last.getState()).toEqualTypeOf<string | undefined>()
    },
  },
})

test('reducers become methods with inferred arguments', () => {
  expectTypeOf(ui.actions.add).parameters.toEqualTypeOf<[n?: number]>()
  // @ts-expect-error no such reducer
  ui.actions.missing()
  // @ts-expect-error a reducer returns the state
  createState({ name: 'x', initial: 0, reducers: { wrong: () => 'text' } })
  const more = ui.extend({ reducers: { show: (state, open: boolean) => ({ ...state, open }) } })
  expectTypeOf<keyof typeof more.actions>().toEqualTypeOf<'add' | 'tag' | 'show'>()
  const count = ui.at('count').extend({ reducers: { times: (count, by: number) => count * by } })
  expectTypeOf(count.actions.times).parameters.toEqualTypeOf<[number]>()
})

test('paths and their values are checked', () => {
  ui.set('pager.index', 3, 'a tag')
  ui.set('tags.0', 'b')
  ui.set('ages.ann', 3)
  ui.update(['pager', 'size'], (size) => size * 2)
  ui.merge('pager', { index: 1 })
  ui.merge([], { open: true })
  ui.toggle('open')
  ui.set('open', true)
  ui.insert('tags', 0, 'c')
  ui.remove('tags', 0)
  ui.delete(['ages', 'ann'])
  ui.reset(['pager.index', ['tags']])
  // @ts-expect-error no such path
  ui.set('pager.page', 3)
  // @ts-expect-error no such path
  ui.reset([['pager', 'page']])
  // @ts-expect-error the wrong value
  ui.set('pager.index', 'three')
  // @ts-expect-error the wrong value
  ui.update('count', String)
  // @ts-expect-error no boolean
  ui.toggle('count')
  // @ts-expect-error no array
  ui.remove('pager', 0)
  // @ts-expect-error the wrong item
  ui.insert('tags', 0, 1)
  // @ts-expect-error no such field
  ui.merge('pager', { page: 1 })
})

test('a recursive type and a union have paths', () => {
  type Tree = { name: string; items: Tree[] }
  createState({ name: 'tree', initial: {} as Tree }).set('items.0.items.1.name', 'x')
  const state = createState({
    name: 's',
    initial: { filter: 'all' as 'all' | 'open', todo: null as Todo | null },
  })
  state.set('filter', 'open')
  state.update('filter', () => 'all')
  state.toggle('todo.done')
  // @ts-expect-error not in the union
  state.set('filter', 'other')
})

test('children bring their state, actions and selectors', () => {
  const todo = createState({
    name: 'todo',
    initial: { title: '', done: false },
    reducers: { rename: (todo, title: string) => ({ ...todo, title }) },
  })
  const todos = createState({
    name: 'todos',
    initial: [] as Todo[],
    each: todo,
    selectors: { size: (all) => all.length },
  })
  const app = createState({
    name: 'app',
    initial: { filter: '' },
    children: { todos, clicks: (count: number = 0) => count },
    selectors: { first: (state) => state.todos[0] },
  })
  expectTypeOf(app.getState()).toEqualTypeOf<{ filter: string; todos: Todo[]; clicks: number }>()
  expectTypeOf(app.selectors.first.getState()).toEqualTypeOf<Todo | undefined>()
  expectTypeOf(app.at('todos').selectors.size.getState()).toBeNumber()
  expectTypeOf(app.at('todos.0').actions.rename).parameters.toEqualTypeOf<[string]>()
  expectTypeOf(app.at('todos').at(3).actions.rename).parameters.toEqualTypeOf<[string]>()
  expectTypeOf(app.at('todos.0.done').getState()).toBeBoolean()
  expectTypeOf(app.at('clicks').getState()).toBeNumber()
})

test("a flow takes its request's arguments and gives its result", () => {
  const { flows } = ui.flow('save', {
    request: async (_, title: string): Promise<Todo> => ({ title, done: false }),
    before: (_, title) => expectTypeOf(title).toBeString(),
    success: (self, todo) => self.actions.tag(todo.title),
  })
  const early = ui.flow('open', { before: (self) => self.toggle('open'), request: (_, id: number) => id })
  expectTypeOf(early.flows.open).toEqualTypeOf<(id: number) => Promise<number>>()
  expectTypeOf(flows.save).toEqualTypeOf<(title: string) => Promise<Todo>>()
})

test('a state and its selectors are views', () => {
  expectTypeOf(ui.at('count')).toExtend<View<number>>()
  expectTypeOf(ui.selectors.last).toExtend<View<string | undefined>>()
  ui.at('count').subscribe((_, previous) => expectTypeOf(previous).toBeNumber())
})
