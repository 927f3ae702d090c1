// The REST API behind both examples: public news, and each user's own notes. Run it with `node api.js`.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'

/** There are no passwords: a user's name is their token. */
const userOf = ({ authorization = '', cookie = '' }) =>
  (/^Bearer (\w+)/.exec(authorization) ?? /\buser=(\w+)/.exec(cookie))?.[1]

/** `onRequest` is told of each request, and may delay its answer. */
export async function startApi({ port = 0, onRequest } = {}) {
  const news = [{ id: 1, title: 'Version 1 is out' }]
  const notebooks = new Map()

  function notesOf(user) {
    const first = ['Groceries', 'Travel'].map((title, at) => ({ id: at + 1, title: `${title} of ${user}` }))
    return notebooks.get(user) ?? notebooks.set(user, first).get(user)
  }

  function answer(method, path, user, body) {
    const [, name, id] = path.split('/')
    if (name === 'news') {
      const found = id ? news.find((one) => String(one.id) === id) : news
      return found ? [200, found] : [404, { message: 'No such news' }]
    }
    if (!user) return [401, { message: 'Sign in first' }]
    if (name === 'profile') return [200, { name: user, pinnedId: 2 }]
    if (name !== 'notes') return [404, { message: 'No such path' }]
    const notes = notesOf(user)
    if (!id) return [200, notes]
    const note = notes.find((one) => String(one.id) === id)
    if (!note) return [404, { message: 'No such note' }]
    if (method === 'DELETE') notes.splice(notes.indexOf(note), 1)
    return [200, Object.assign(note, body)]
  }

  const server = createServer(async (request, response) => {
    const { method, url, headers } = request
    for (const allowed of ['origin', 'methods']) response.setHeader(`access-control-allow-${allowed}`, '*')
    response.setHeader('access-control-allow-headers', 'authorization, content-type')
    if (method === 'OPTIONS') return response.end()
    const user = userOf(headers)
    const body = method === 'PATCH' ? await json(request).catch(() => ({})) : {}
    const [status, data] = answer(method, url.split('?')[0], user, body)
    const text = JSON.stringify(data)
    await onRequest?.({ method, url, user, headers })
    response.writeHead(status, { 'content-type': 'application/json' }).end(text)
  })
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return { url: `http://127.0.0.1:${server.address().port}`, news, notesOf, server }
}

if (process.argv[1] === import.meta.filename) console.log((await startApi({ port: 4000 })).url)
