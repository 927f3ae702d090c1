/** The reference server: two tables in memory, and nothing clever. Ids are never reused. */
export class Server {
  tables = { projects: new Map(), tasks: new Map() }
  private lastId = 0
  private revision = 0

  constructor(protected readonly options) {}

  seed() {
    const projects = ['a', 'b'].map((name) => this.insert('projects', { name, color: name }))
    for (let n = 0; n < 5; n++)
      this.insert('tasks', {
        title: `t${n}`,
        done: n % 2 === 0,
        order: n,
        projectId: projects[n % 2].id,
        ...(this.options.replacing && { note: 'first' }),
      })
    return this
  }

  insert(table, fields) {
    return this.save(table, { ...fields, id: fields.id ?? ++this.lastId })
  }

  save(table, row) {
    if (this.options.versioned) row = { ...row, version: ++this.revision }
    this.tables[table].set(String(row.id), row)
    return row
  }

  /** A task comes with part of its project nested in it. */
  present(table, row) {
    const project = table === 'tasks' && this.tables.projects.get(String(row.projectId))
    if (!project) return { ...row }
    const { id, name, version } = project
    return { ...row, project: version ? { id, name, version } : { id, name } }
  }

  select(table, query = {}) {
    const rows = [...this.tables[table].values()].filter((row) => matches(row, query))
    return query.sort ? rows.sort(byOrder) : rows
  }

  handle({ method, resourceUrl, resourceId, resource, queryParams: query = {}, body }) {
    const table = resourceUrl.slice(1)
    const answer = (row, status = 200) => ({ status, body: this.present(table, row) })
    if (resourceId === undefined) {
      if (method === 'POST') return answer(this.insert(table, body), 201)
      const rows = this.select(table, query)
      const page = query.page ? rows.slice((query.page - 1) * query.size, query.page * query.size) : rows
      // Where a resource pages, only a total shows that a list is whole.
      const headers = query.page || this.options.paged ? { 'x-total-count': String(rows.length) } : {}
      return { status: 200, headers, body: page.map((row) => this.present(table, row)) }
    }
    const row = this.tables[table].get(String(resourceId))
    if (!row) return { status: 404 }
    if (method === 'GET') return answer(row)
    if (method === 'DELETE') {
      this.tables[table].delete(String(resourceId))
      return { status: 204 }
    }
    if (resource === 'toggle') return answer(this.save(table, { ...row, done: !row.done }))
    const saved = this.save(table, { ...(method === 'PATCH' && row), ...body, id: row.id })
    return this.options.isTerse?.(table, row.id) ? { status: 204 } : answer(saved)
  }
}

export const matches = (row, { done, projectId, id }) =>
  (done === undefined || row.done === done) &&
  (projectId === undefined || row.projectId === projectId) &&
  (id === undefined || id.includes(row.id))

/** `order` is unique, so this order is total. */
export const byOrder = (a, b) => a.order - b.order
