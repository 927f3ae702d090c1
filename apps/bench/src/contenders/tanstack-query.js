import { notifyManager, QueryClient, QueryObserver } from '@tanstack/query-core'

// By default React hears of a change after a zero timeout, which would be timed as waiting.
notifyManager.setScheduler((notify) => notify())

const createClient = () =>
  new QueryClient({ defaultOptions: { queries: { staleTime: Infinity, gcTime: Infinity } } })

// Nothing is normalized, so the app has to find every copy itself.
const renamers = {
  posts: (id, name) => (post) => {
    if (post.author.id !== id && !post.comments.some(({ user }) => user.id === id)) return post
    return {
      ...post,
      author: post.author.id === id ? { ...post.author, name } : post.author,
      comments: post.comments.map((comment) =>
        comment.user.id === id ? { ...comment, user: { ...comment.user, name } } : comment,
      ),
    }
  },
  routes: (iata, name) => (route) => {
    if (route.origin.iata === iata) return { ...route, origin: { ...route.origin, name } }
    if (route.destination.iata === iata) return { ...route, destination: { ...route.destination, name } }
    return route
  },
}

export function nested(model) {
  const client = createClient()
  const queryKey = [model]
  let next
  const queryFn = async () => {
    const body = next
    next = undefined
    return body
  }
  const observer = new QueryObserver(client, { queryKey, queryFn })
  let close
  return {
    async load(body) {
      next = body
      close = observer.subscribe(() => {})
      await client.fetchQuery({ queryKey, queryFn })
      return observer.getCurrentResult().data
    },
    async reload(body) {
      next = body
      return (await observer.refetch()).data
    },
    rename(id, name) {
      client.setQueryData(queryKey, (list) => list.map(renamers[model](id, name)))
      return observer.getCurrentResult().data
    },
    close: () => close(),
  }
}

function loadRows(table) {
  const client = createClient()
  for (const row of table.rows()) client.setQueryData(['rows', row[table.key]], row)
  return { client, edit: (id, name) => void client.setQueryData(['rows', id], (row) => ({ ...row, name })) }
}

export function flat(table) {
  const { client, edit } = loadRows(table)
  return {
    watch(id, listener) {
      const observer = new QueryObserver(client, { queryKey: ['rows', id], notifyOnChangeProps: ['data'] })
      observer.subscribe((result) => listener(result.data))
    },
    edit,
  }
}

export async function react(table) {
  const { createElement } = await import('react')
  const { QueryClientProvider, useQuery } = await import('@tanstack/react-query')
  const { client, edit } = loadRows(table)
  return {
    wrap: (page) => createElement(QueryClientProvider, { client }, page),
    // Naming the property spares the proxy that would track it.
    useRow: (id) => useQuery({ queryKey: ['rows', id], notifyOnChangeProps: ['data'] }).data,
    edit,
  }
}
