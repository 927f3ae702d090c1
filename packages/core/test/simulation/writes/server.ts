import { Server } from '../server.ts'

const WRITE_ONLY = 'secret'

/**
 * A server that has routes for many rows, and answers writes in one of several dialects.
 * Each row has a `uid` that never changes, by which the checks know it under any id.
 */
export class DialectServer extends Server {
  /** What was sent in write-only fields, in order. */
  secrets = []
  private owners = new Map()

  seed() {
    const projects = ['a', 'b'].map((uid) => this.insert('projects', { uid, name: uid, color: uid }))
    for (const [n, uid] of ['w', 'x', 'y', 'z'].entries()) {
      const fields = { uid, title: uid, done: n % 2 === 0, order: n, place: { shelf: uid, box: uid } }
      this.insert('tasks', { ...fields, projectId: projects[n % 2].id })
    }
    return this
  }

  insert(table, fields) {
    const isSlug = this.options.renames && table === 'tasks'
    const row = super.insert(table, isSlug ? { ...fields, id: `slug-${fields.title}` } : fields)
    if (table === 'projects') this.owners.set(row.id, row.uid)
    return row
  }

  /** A row as the app means it: with no id or version, and its project's `uid` as its `owner`. */
  meaningOf({ id: _id, version: _version, projectId, ...fields }) {
    return projectId ? { ...fields, owner: this.owners.get(projectId) } : fields
  }

  /** A row that a body names. No cache can tell a slug in a body from other text, so those APIs go by `uid`. */
  private named({ id, uid }) {
    return this.options.renames
      ? this.select('tasks').find((row) => row.uid === uid)
      : this.tables.tasks.get(String(id))
  }

  private edit(table, row, { id: _id, uid: _uid, version: _version, ...fields }, replaces?) {
    const next = { ...(replaces ? { uid: row.uid } : row), ...this.withoutSecret(fields), id: row.id }
    if (fields.place && !replaces && this.options.deepPatch) next.place = { ...row.place, ...fields.place }
    if (this.options.renames && fields.title) {
      next.id = `slug-${fields.title}`
      // The row keeps its place in the table.
      const rows = [...this.tables.tasks].map(([id, one]) => [one === row ? next.id : id, one])
      this.tables.tasks = new Map(rows)
    }
    return this.save(table, next)
  }

  private withoutSecret({ [WRITE_ONLY]: secret, ...fields }) {
    if (secret) this.secrets.push(secret)
    return fields
  }

  handle(request) {
    const { method, resourceUrl, resourceId, resource, body } = request
    if (method === 'GET') return super.handle(request)
    const table = resourceUrl.slice(1)
    const row = this.tables[table].get(String(resourceId))
    if (resourceId !== undefined && !row) return { status: 404 }
    const project = this.tables.projects.get(String(body?.projectId))
    if (body?.projectId && !project) return { status: 422 }
    const children = body?.tasks?.map((task) => this.named(task)) ?? []
    if (children.includes(undefined)) return { status: 422 }

    if (resource === 'bulk') {
      const saved = children.map((child, n) => this.edit('tasks', child, body.tasks[n]))
      return { status: 200, body: saved.map((one) => this.present(table, one)) }
    }
    if (resource === 'archive') {
      children.forEach((child, n) => this.edit('tasks', child, body.tasks[n]))
      return { status: 204 }
    }
    if (resource === 'remove') {
      for (const { id } of children) this.tables.tasks.delete(String(id))
      return { status: 204 }
    }
    if (resource === 'toggle') return super.handle(request)
    if (resource === 'move') {
      this.edit('projects', project, { name: body.name })
      return this.answer(table, this.edit(table, row, { projectId: project.id }))
    }
    if (method === 'DELETE') {
      if (table === 'projects' && this.options.cascade)
        for (const { id } of this.select('tasks', { projectId: row.id })) this.tables.tasks.delete(String(id))
      return super.handle(request)
    }
    if (method === 'POST') return this.answer(table, this.insert(table, this.withoutSecret(body)), 201)

    const { tasks: _tasks, project: _project, ...fields } = body
    children.forEach((child, n) => this.edit('tasks', child, { order: body.tasks[n].order }))
    const saved = this.edit(table, row, fields, method === 'PUT' && !this.options.mergingPut)
    const answer = this.answer(table, saved, 200, saved.id !== row.id)
    if (children.length && this.options.answers === 'whole')
      answer.body.tasks = this.select('tasks', { projectId: row.id })
    return answer
  }

  private answer(table, row, status = 200, isRenamed = false) {
    const { answers } = this.options
    if (answers === 'whole') return { status, body: this.present(table, row) }
    // Only the server knows a new key, so it has to say.
    if (answers === 'acknowledgement' || isRenamed) return { status, body: { id: row.id } }
    // The job's number is also a row's.
    if (answers === 'accepted') return { status: 202, headers: { location: '/jobs/3' } }
    return status === 201 ? { status, headers: { location: `/${table}/${row.id}` } } : { status: 204 }
  }
}
