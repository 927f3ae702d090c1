/** Server-sent events: each write is told to every page but the one that made it. */
export function createFeed() {
  const listeners = new Map()
  return {
    listen(request, response) {
      response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' })
      response.write('retry: 2000\n\n')
      listeners.set(response, request.query.page)
      response.on('close', () => listeners.delete(response))
    },

    publish(request, data) {
      const [, resource, id] = request.path.split('/')
      const message = request.method === 'DELETE' ? { type: 'delete', id } : { type: 'upsert', data }
      for (const [response, page] of listeners)
        if (!page || page !== request.get('x-page'))
          response.write(`data: ${JSON.stringify({ resource, ...message })}\n\n`)
    },
  }
}
