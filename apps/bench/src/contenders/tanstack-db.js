import { BasicIndex, createCollection, createLiveQueryCollection, eq, toArray } from '@tanstack/db'

/** A collection fed through the sync interface, which is how every adapter delivers a server's rows. */
function createTable(key, options) {
  let sync
  const collection = createCollection({
    getKey: (row) => row[key],
    startSync: true,
    sync: {
      sync(params) {
        sync = params
        sync.markReady()
      },
    },
    ...options,
  })
  return {
    collection,
    /** Writes the rows that are new or differ. */
    receive(rows) {
      sync.begin()
      for (const value of rows) {
        const held = collection.get(value[key])
        if (!held) sync.write({ type: 'insert', value })
        else if (differs(held, value)) sync.write({ type: 'update', value })
      }
      sync.commit()
    },
    update(value) {
      sync.begin()
      sync.write({ type: 'update', value })
      sync.commit()
    },
  }
}

const same = (a, b) =>
  a === b || (Array.isArray(a) && a.length === b.length && a.every((id, i) => id === b[i]))

function differs(held, row) {
  for (const field in row) if (!same(held[field], row[field])) return true
  return false
}

// The library stores flat rows and joins them, so the app splits a nested response itself.
const models = {
  posts: {
    keys: { users: 'id', comments: 'id', posts: 'id' },
    shared: 'users',
    split(list) {
      const users = new Map()
      const comments = []
      const posts = list.map(({ author, comments: thread, ...post }) => {
        users.set(author.id, author)
        post.commentIds = thread.map(({ id, text, user }, position) => {
          users.set(user.id, user)
          comments.push({ id, text, position, postId: post.id, userId: user.id })
          return id
        })
        post.authorId = author.id
        return post
      })
      return { users: users.values(), comments, posts }
    },
    join(id, { posts, comments, users }) {
      const { title, body, likes, authorId, commentIds } = posts.collection.get(id)
      const thread = commentIds.map((id) => {
        const { text, userId } = comments.collection.get(id)
        return { id, text, user: users.collection.get(userId) }
      })
      return { id, title, body, likes, author: users.collection.get(authorId), comments: thread }
    },
    indexes: { users: 'id', comments: 'postId' },
    query: (q, { posts, comments, users }) =>
      q
        .from({ post: posts.collection })
        .join({ author: users.collection }, ({ post, author }) => eq(post.authorId, author.id))
        .select(({ post, author }) => ({
          id: post.id,
          title: post.title,
          body: post.body,
          likes: post.likes,
          author,
          comments: toArray(
            q
              .from({ comment: comments.collection })
              .join({ user: users.collection }, ({ comment, user }) => eq(comment.userId, user.id))
              .where(({ comment }) => eq(comment.postId, post.id))
              .orderBy(({ comment }) => comment.position)
              .select(({ comment, user }) => ({ id: comment.id, text: comment.text, user })),
          ),
        })),
  },
  routes: {
    keys: { airports: 'iata', routes: 'id' },
    shared: 'airports',
    split(list) {
      const airports = new Map()
      const routes = list.map(({ id, count, origin, destination }) => {
        airports.set(origin.iata, origin).set(destination.iata, destination)
        return { id, count, from: origin.iata, to: destination.iata }
      })
      return { airports: airports.values(), routes }
    },
    join(id, { routes, airports }) {
      const { count, from, to } = routes.collection.get(id)
      return { id, count, origin: airports.collection.get(from), destination: airports.collection.get(to) }
    },
  },
}

/**
 * A live query is the faster way to follow an edit to a user. Reading the collections by key is faster for
 * loading, and for an edit to an airport, which reaches many more rows. Each workload gets its faster way.
 */
export function nested(model, { forEdits } = {}) {
  const { keys, shared, split, join, indexes, query } = models[model]
  const tables = Object.fromEntries(Object.entries(keys).map(([name, key]) => [name, createTable(key)]))
  let live
  let ids
  const receive = (body) => {
    ids = body.map(({ id }) => id)
    for (const [name, rows] of Object.entries(split(body))) tables[name].receive(rows)
  }
  // Keeping the server's order as ids spares the query a sort.
  const read = () => ids.map((id) => (live ? live.get(id) : join(id, tables)))
  function startLiveQuery() {
    for (const [name, field] of Object.entries(indexes)) {
      tables[name].collection.createIndex((row) => row[field], { indexType: BasicIndex })
    }
    live = createLiveQueryCollection({ query: (q) => query(q, tables), getKey: (row) => row.id })
    live.subscribeChanges(() => {})
    return live.preload()
  }
  return {
    async load(body) {
      receive(body)
      if (forEdits && query) await startLiveQuery()
      return read()
    },
    reload(body) {
      receive(body)
      return read()
    },
    rename(id, name) {
      tables[shared].update({ [keys[shared]]: id, name })
      return read()
    },
    async close() {
      for (const { collection } of Object.values(tables)) await collection.cleanup()
    },
  }
}

export function flat(table, server) {
  const { collection, receive, update } = createTable(table.key, {
    async onUpdate({ transaction }) {
      const [{ key, changes }] = transaction.mutations
      update(await server(key, changes.name))
    },
  })
  receive(table.rows())
  // One subscription that routes by key is far cheaper than a filtered subscription for each row.
  const listeners = new Map()
  collection.subscribeChanges(
    (changes) => {
      for (const { key, value } of changes) listeners.get(key)?.(value)
    },
    { includeInitialState: false },
  )
  return {
    watch: (id, listener) => listeners.set(id, listener),
    edit: (id, name) => update({ [table.key]: id, name }),
    patch: (id, name) =>
      collection.update(id, (draft) => {
        draft.name = name
      }).isPersisted.promise,
  }
}
