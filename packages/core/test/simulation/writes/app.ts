import { byPage, createResource, createRoute, hasMany, hasOne } from '@restweave/core'
import { byOrder, matches } from '../server.ts'
import { pick } from '../steps.ts'
import { entityOf } from './calls.ts'

const LISTS = [undefined, undefined, { done: true }, { sort: 'order' }]

export function declare(cache, client, config, unique) {
  const shared = {
    cache,
    client,
    retry: false,
    staleTime: Infinity,
    version: config.versioned ? (row) => row.version : undefined,
    generateId: config.generateId ? () => `made-by-the-client-${unique()}` : undefined,
    batch: config.batch ? { param: 'id', maxSize: 3 } : undefined,
  }
  const toMany = (resource, dataType) =>
    createRoute({ method: 'POST', dataType, resource, handler: (tasks) => ({ body: { tasks } }) })
  const projects = createResource({
    ...shared,
    name: 'projects',
    url: '/projects',
    relations: { tasks: hasMany(() => tasks, { foreignKey: 'projectId' }) },
  })
  const tasks = createResource({
    ...shared,
    name: 'tasks',
    url: '/tasks',
    relations: { project: hasOne(() => projects, { foreignKey: 'projectId' }) },
    pagination: config.paged ? byPage({ pageSize: 2 }) : undefined,
    routes: {
      bulk: toMany('bulk', 'list'),
      archive: toMany('archive', 'none'),
      removeMany: toMany('remove', 'none'),
      move: createRoute({
        method: 'POST',
        resource: 'move',
        handler: (id, body) => ({ resourceId: id, body }),
      }),
    },
    ...(config.matches && { matches, compare: ({ sort }) => (sort ? byOrder : undefined) }),
  })
  return { projects, tasks }
}

export function viewOf(world, a, b) {
  const table = pick(['tasks', 'tasks', 'projects'], a)
  const resource = world.resources[table]
  const include = b % 3 === 0 ? (table === 'tasks' ? { project: true } : { tasks: true }) : undefined
  const kind = pick(table === 'tasks' ? ['item', 'item', 'list', 'list', 'pages'] : ['item', 'list'], a >> 2)
  const entity = kind === 'item' && entityOf(world, table, b >> 2)
  if (entity) return { ...entity, kind, include, view: resource.item(entity.id, { include }) }
  if (kind === 'pages' && world.config.paged) {
    const params = { sort: 'order' }
    return { table, kind, params, include, view: resource.pages(params, { include }) }
  }
  const params = table === 'tasks' ? pick(LISTS, b >> 2) : undefined
  return { table, kind: 'list', params, include, view: resource.list(params, { include }) }
}
