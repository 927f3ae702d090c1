import { ApolloClient, ApolloLink, gql, InMemoryCache } from '@apollo/client'
import { cacheSizes } from '@apollo/client/utilities'
import { from } from 'rxjs'

export const typenames = true

// The default limits are smaller than the larger workloads, which would lose their memoized reads.
for (const memo of ['executeSelectionSet', 'executeSubSelectedArray', 'maybeBroadcastWatch']) {
  cacheSizes[`inMemoryCache.${memo}`] = 10_000_000
}

const user = '{ id name email }'
const airport = '{ iata name city state country latitude longitude }'
const models = {
  posts: {
    query: gql(`{ list { id title body likes author ${user} comments { id text user ${user} } } }`),
    shared: 'User',
  },
  routes: {
    query: gql(`{ list { id count origin ${airport} destination ${airport} } }`),
    shared: 'Airport',
  },
}

const createCache = () =>
  new InMemoryCache({ dataIdFromObject: (row) => `${row.__typename}:${row.id ?? row.iata}` })

export function nested(model) {
  const { query, shared } = models[model]
  const cache = createCache()
  const read = () => cache.readQuery({ query }).list
  const load = (list) => {
    cache.writeQuery({ query, data: { list } })
    return read()
  }
  return {
    load,
    reload: load,
    rename(id, name) {
      cache.modify({ id: `${shared}:${id}`, fields: { name: () => name } })
      return read()
    },
  }
}

export function flat(table, server) {
  const fields = `{ ${Object.keys(table.row(0)).join(' ')} }`
  const query = gql(fields)
  const mutation = gql(`mutation ($id: ID!, $name: String!) { patch(id: $id, name: $name) ${fields} }`)
  const cache = createCache()
  const link = new ApolloLink(({ variables: { id, name } }) =>
    from(server(id, name).then((patch) => ({ data: { patch } }))),
  )
  const client = new ApolloClient({ cache, link })
  const shown = new Map()
  // The rows are wanted as they are, and `restore` takes them without walking a query.
  cache.restore(Object.fromEntries(table.rows().map((row) => [`Row:${row[table.key]}`, row])))
  return {
    watch(id, listener) {
      const callback = ({ result }) => {
        shown.set(id, result)
        listener(result)
      }
      cache.watch({ query, id: `Row:${id}`, optimistic: true, immediate: true, callback })
    },
    edit: (id, name) => void cache.modify({ id: `Row:${id}`, fields: { name: () => name } }),
    patch: (id, name) =>
      client.mutate({
        mutation,
        variables: { id, name },
        optimisticResponse: { patch: { ...shown.get(id), name } },
      }),
  }
}
