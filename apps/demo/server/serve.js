import { once } from 'node:events'
import { createServer } from 'node:http'
import { extname } from 'node:path'
import jsonServer from 'json-server'
import { dataFile, readData } from './data.js'
import { createFeed } from './feed.js'
import { rules } from './rules.js'

const HOST = '127.0.0.1'

function createApp(files) {
  const feed = createFeed()
  const router = jsonServer.router(readData())
  router.render = (request, response) => {
    const { data } = response.locals
    if (!['GET', 'HEAD'].includes(request.method) && response.statusCode < 300) feed.publish(request, data)
    response.set('cache-control', 'no-store').json(data)
  }

  // json-server would give a deleted route's id to the next one, which other pages may know as deleted.
  let lastRoute = router.db.getState().routes.length
  const numberRoute = (request, _response, next) => {
    request.body.id = ++lastRoute
    next()
  }

  return jsonServer
    .create()
    .get('/api/events', feed.listen)
    .use('/api', jsonServer.bodyParser, rules(router.db))
    .post('/api/routes', numberRoute)
    .use('/api', router)
    .get('/us-10m.json', (_request, response) => response.sendFile(dataFile('us-10m.json')))
    .get('*', (request, response, next) => {
      const path = request.path === '/' ? '/index.html' : request.path
      if (files.has(path)) response.type(extname(path)).send(files.get(path))
      else next()
    })
}

/** Serves the page and the API on loopback: on `port`, or if that is taken, on any free one. */
export async function serve(files, port) {
  const server = createServer(createApp(files))
  try {
    await once(server.listen(port, HOST), 'listening')
  } catch (error) {
    if (error.code !== 'EADDRINUSE') throw error
    await once(server.listen(0, HOST), 'listening')
  }
  return {
    port: server.address().port,
    url: `http://${HOST}:${server.address().port}/`,
    close() {
      server.close()
      server.closeAllConnections()
    },
  }
}
