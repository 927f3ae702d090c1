import { applyManager, Controller, createReducer, initialState, NetworkManager } from '@data-client/core'
import { Endpoint, Entity } from '@data-client/endpoint'

function entity(name, key, relations = {}) {
  return class extends Entity {
    static key = name
    static schema = relations
    pk() {
      return `${this[key]}`
    }
  }
}

const User = entity('User', 'id')
const Airport = entity('Airport', 'iata')
const Comment = entity('Comment', 'id', { user: User })
const models = {
  posts: { Root: entity('Post', 'id', { author: User, comments: [Comment] }), Shared: User, key: 'id' },
  routes: {
    Root: entity('Route', 'id', { origin: Airport, destination: Airport }),
    Shared: Airport,
    key: 'iata',
  },
}

const endpoint = (name, schema) => new Endpoint(() => {}, { name, schema })

/** The store that the library's React provider builds, without React. */
function createStore() {
  const controller = new Controller()
  const reducer = createReducer(controller)
  const listeners = []
  let confirmed = initialState
  let shown = initialState
  let onCommit
  const [middleware] = applyManager([new NetworkManager()], controller)
  const dispatch = middleware({ dispatch: (action) => dispatch(action), getState: () => confirmed })((
    action,
  ) => {
    confirmed = reducer(confirmed, action)
    shown = confirmed.optimistic.reduce(reducer, confirmed)
    for (const listener of listeners) listener()
    onCommit?.()
    return Promise.resolve()
  })
  return {
    controller,
    read: (...request) => controller.getResponse(...request, shown).data,
    subscribe: (listener) => listeners.push(listener),
    nextCommit: () => new Promise((resolve) => (onCommit = resolve)),
  }
}

export function nested(model) {
  const { Root, Shared, key } = models[model]
  const { controller, read } = createStore()
  const list = endpoint('list', [Root])
  const update = endpoint('update', Shared)
  const load = (body) => {
    controller.setResponse(list, body)
    return read(list)
  }
  return {
    load,
    reload: load,
    rename(id, name) {
      controller.setResponse(update, { [key]: id, name })
      return read(list)
    },
  }
}

export function flat(table, server) {
  const { key } = table
  const Row = entity('Row', key)
  const { controller, read, subscribe, nextCommit } = createStore()
  const item = endpoint('item', Row)
  const update = endpoint('update', Row)
  const patch = new Endpoint(server, {
    name: 'patch',
    schema: Row,
    sideEffect: true,
    key: (id) => `patch ${id}`,
    getOptimisticResponse: (_, id, name) => ({ [key]: id, name }),
  })
  controller.setResponse(endpoint('list', [Row]), table.rows())
  return {
    watch(id, listener) {
      const params = { [key]: id }
      let last = read(item, params)
      subscribe(() => {
        const row = read(item, params)
        if (row !== last) listener((last = row))
      })
    },
    edit: (id, name) => void controller.setResponse(update, { [key]: id, name }),
    async patch(id, name) {
      const answered = controller.fetch(patch, id, name)
      // The promise settles just before the answer reaches the store.
      await Promise.all([answered, nextCommit()])
    },
  }
}
