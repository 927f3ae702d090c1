import { createCache, createNetworkClient, createResource, hasMany, hasOne } from '@restweave/core'

function resources(respond) {
  const cache = createCache()
  const client = createNetworkClient(() => async (request) => respond(request))
  return (name, options) =>
    createResource({ name, url: `/${name}`, client, cache, staleTime: Infinity, ...options })
}

const models = {
  posts(define) {
    const users = define('users')
    const comments = define('comments', { relations: { user: hasOne(() => users) } })
    const relations = { author: hasOne(() => users), comments: hasMany(() => comments) }
    return { root: define('posts', { relations }), shared: users, key: 'id' }
  },
  routes(define) {
    const airports = define('airports', { primaryKey: 'iata' })
    const relations = { origin: hasOne(() => airports), destination: hasOne(() => airports) }
    return { root: define('routes', { relations }), shared: airports, key: 'iata' }
  },
}

export function nested(model) {
  let next
  const { root, shared, key } = models[model](
    resources(() => {
      if (!next) throw new Error('Restweave made a request that the workload did not expect')
      const body = next
      next = undefined
      return body
    }),
  )
  const api = root.getApiHandlers()
  const view = root.list()
  let close
  return {
    async load(body) {
      next = body
      close = view.subscribe(() => {})
      await view.load()
      return view.getState().data
    },
    async reload(body) {
      next = body
      await api.list()
      return view.getState().data
    },
    rename(id, name) {
      shared.forceUpdate({ [key]: id, name })
      return view.getState().data
    },
    close: () => close(),
  }
}

/** One resource in a cache of its own, answered by `respond`. */
export const resource = ({ respond, ...options }) => resources(respond)('rows', options)

async function loadRows(table, server) {
  const rows = resource({
    primaryKey: table.key,
    respond: ({ resourceId, body }) => (body ? server(resourceId, body.name) : table.rows()),
  })
  // Rows that nothing watches would otherwise be evicted past `maxIdle`.
  rows.retain()
  await rows.getApiHandlers().list()
  return { rows, edit: (id, name) => void rows.forceUpdate({ [table.key]: id, name }) }
}

export async function flat(table, server) {
  const { rows, edit } = await loadRows(table, server)
  const api = rows.getApiHandlers()
  return {
    watch: (id, listener) => rows.item(id).subscribe((state) => listener(state.data)),
    edit,
    patch: (id, name) => api.patch(id, { name }),
  }
}

export async function redux(table) {
  const { configureStore } = await import('@reduxjs/toolkit')
  const { connectToRestResources } = await import('@restweave/redux')
  const { rows, edit } = await loadRows(table)
  const store = configureStore({
    reducer: (state = {}) => state,
    enhancers: (defaults) => defaults().concat(connectToRestResources({ rows })),
  })
  return {
    watch(id, listener) {
      let last = store.getState().restResources.rows[id]
      store.subscribe(() => {
        const row = store.getState().restResources.rows[id]
        if (row !== last) listener((last = row))
      })
    },
    edit,
  }
}

export async function react(table) {
  const { useResource } = await import('@restweave/react')
  const { rows, edit } = await loadRows(table)
  return {
    wrap: (page) => page,
    useRow: (id) => useResource(rows.item(id)).data,
    edit,
  }
}
