import { createRoute } from '@restweave/core'
import { expect, test } from 'vitest'
import { setUp } from '../support/index.ts'

test.for(['GET', 'POST'] as const)(
  "a %s route's handler can give the path and headers, and such calls share no request",
  async (method) => {
    const { resource, server } = await setUp()
    const handler = (path, role) => ({ resourceId: 1, resource: path, headers: { 'x-role': role } })
    const routes = { act: createRoute({ method, dataType: 'none', resource: 'unused', handler }) }
    server.on(/posts/, ({ url, headers }) => ({ body: { seen: `${url} ${headers['x-role']}` } }))
    const { act } = resource('posts', { routes }).getApiHandlers()
    const answers = await Promise.all([act('/a', 'x'), act('/b', 'x'), act('/b', 'y')])
    expect(answers.map(({ seen }) => seen)).toEqual(['/posts/1/a x', '/posts/1/b x', '/posts/1/b y'])
  },
)
