import {
  configureStore,
  createEntityAdapter,
  createNextState,
  createSelector,
  createSlice,
} from '@reduxjs/toolkit'
import { setAutoFreeze } from 'immer'
import { normalize, schema } from 'normalizr'

// Frozen rows are slower to copy. The setting only counts if it reaches the Immer that RTK uses.
setAutoFreeze(false)
if (Object.isFrozen(createNextState({}, (draft) => void (draft.changed = true)))) {
  throw new Error("The benchmark's immer is not the one that Redux Toolkit uses: give them the same version")
}

const user = new schema.Entity('users')
const comment = new schema.Entity('comments', { user })
const airport = new schema.Entity('airports', {}, { idAttribute: 'iata' })

// A selector that joins the tables is several times faster than normalizr's `denormalize`.
const models = {
  posts: {
    list: [new schema.Entity('posts', { author: user, comments: [comment] })],
    keys: { posts: 'id', comments: 'id', users: 'id' },
    shared: 'users',
    join: (ids, posts, comments, users) =>
      ids.map((id) => {
        const { title, body, likes, author, comments: commentIds } = posts[id]
        const thread = commentIds.map((id) => {
          const { text, user } = comments[id]
          return { id, text, user: users[user] }
        })
        return { id, title, body, likes, author: users[author], comments: thread }
      }),
  },
  routes: {
    list: [new schema.Entity('routes', { origin: airport, destination: airport })],
    keys: { routes: 'id', airports: 'iata' },
    shared: 'airports',
    join: (ids, routes, airports) =>
      ids.map((id) => {
        const { count, origin, destination } = routes[id]
        return { id, count, origin: airports[origin], destination: airports[destination] }
      }),
  },
}

const adapterFor = (key) => createEntityAdapter({ selectId: (row) => row[key] })
const createStore = (slice) =>
  configureStore({ reducer: slice.reducer, middleware: () => [], devTools: false })

export function nested(model) {
  const { list, keys, shared, join } = models[model]
  const tables = Object.keys(keys)
  const adapters = Object.fromEntries(tables.map((name) => [name, adapterFor(keys[name])]))
  const slice = createSlice({
    name: model,
    initialState: {
      ids: [],
      ...Object.fromEntries(tables.map((name) => [name, adapters[name].getInitialState()])),
    },
    reducers: {
      received(state, { payload }) {
        state.ids = payload.result
        for (const name of tables) adapters[name].setAll(state[name], payload.entities[name])
      },
      updated(state, { payload }) {
        adapters[shared].updateOne(state[shared], payload)
      },
    },
  })
  const store = createStore(slice)
  const select = createSelector(
    [(state) => state.ids, ...tables.map((name) => (state) => state[name].entities)],
    join,
  )
  const load = (body) => {
    store.dispatch(slice.actions.received(normalize(body, list)))
    return select(store.getState())
  }
  return {
    load,
    reload: load,
    rename(id, name) {
      store.dispatch(slice.actions.updated({ id, changes: { name } }))
      return select(store.getState())
    },
  }
}

function loadRows(table) {
  const adapter = adapterFor(table.key)
  const slice = createSlice({
    name: 'rows',
    initialState: adapter.getInitialState(undefined, table.rows()),
    reducers: { updated: adapter.updateOne },
  })
  const store = createStore(slice)
  return { store, edit: (id, name) => void store.dispatch(slice.actions.updated({ id, changes: { name } })) }
}

export function flat(table) {
  const { store, edit } = loadRows(table)
  return {
    watch(id, listener) {
      let last = store.getState().entities[id]
      store.subscribe(() => {
        const row = store.getState().entities[id]
        if (row !== last) listener((last = row))
      })
    },
    edit,
  }
}

export const redux = (table) => flat(table)

export async function react(table) {
  const { createElement } = await import('react')
  const { Provider, useSelector } = await import('react-redux')
  const { store, edit } = loadRows(table)
  return {
    wrap: (page) => createElement(Provider, { store }, page),
    useRow: (id) => useSelector((state) => state.entities[id]),
    edit,
  }
}
