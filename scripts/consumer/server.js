import { once } from 'node:events'
import jsonServer from 'json-server'

/** Starts json-server on a free loopback port, with one user and her post. */
export const startServer = async () => {
  const router = jsonServer.router({
    users: [{ id: 1, name: 'Ada' }],
    posts: [{ id: 1, title: 'Hello', userId: 1 }],
  })
  const server = jsonServer
    .create()
    .use(jsonServer.defaults({ logger: false }), router)
    .listen(0, '127.0.0.1')
  await once(server.unref(), 'listening')
  return { url: `http://127.0.0.1:${server.address().port}`, rows: () => router.db.getState() }
}
