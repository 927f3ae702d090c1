/**
 * What a reader should see, worked out from the guarantees alone: each field keeps its highest-ranking value,
 * and pending writes lie on top. It shares no code with the cache.
 */
export class Model {
  private rank = 0
  /** By `table/id`. */
  private confirmed = new Map<string, { fields: Map<string, { value; rank; version }>; deletedAt?: number }>()
  /** In the order of the calls. */
  writes: { table; id; method; body; optimistic; sent?; foundDeleted? }[] = []
  /** The newest answer for the list of all tasks, and when each task was last created or pushed. */
  private listing?: { rank: number; ids: string[] }
  private joined = new Map<string, number>()

  /** The ids that were put while the cache did not show them. */
  put = new Set<string>()

  tick = () => ++this.rank

  clear() {
    this.confirmed.clear()
    this.joined.clear()
    this.writes = []
    this.listing = undefined
  }

  private record(table, id) {
    const key = `${table}/${id}`
    if (!this.confirmed.has(key)) this.confirmed.set(key, { fields: new Map() })
    return this.confirmed.get(key)!
  }

  wasDeleted = (table, id) => this.record(table, id).deletedAt !== undefined

  isDeleted(table, id) {
    const { fields, deletedAt } = this.record(table, id)
    return deletedAt !== undefined && !fields.size
  }

  learn(table, { project, ...row }, rank, nestedRank = rank) {
    if (project) this.learn('projects', project, nestedRank)
    const { fields, deletedAt = 0 } = this.record(table, row.id)
    if (rank < deletedAt && !fields.size) return
    for (const [field, value] of Object.entries(row)) {
      const held = fields.get(field)
      const byClock = rank >= deletedAt && rank >= (held?.rank ?? 0)
      const wins = row.version > held?.version || (!(row.version < held?.version) && byClock)
      const kept = wins ? { value, version: row.version } : held
      if (kept) fields.set(field, { ...kept, rank: Math.max(rank, held?.rank ?? 0) })
    }
  }

  remove(table, id, rank) {
    const record = this.record(table, id)
    if ([...record.fields.values()].some((field) => field.rank > rank)) return
    record.fields.clear()
    record.deletedAt = Math.max(rank, record.deletedAt ?? 0)
  }

  /** The cache may evict whatever is idle. */
  forget(table, id) {
    this.record(table, id).fields.clear()
    this.record(table, id).deletedAt = undefined
  }

  join(table, id, rank) {
    if (table === 'tasks') this.joined.set(String(id), rank)
  }

  listed(rows, rank) {
    if (rank > (this.listing?.rank ?? 0)) this.listing = { rank, ids: rows.map((row) => String(row.id)) }
  }

  /** The create is over: its id is `real`, or with none, what depended on it fails too. */
  settleCreate(id, real?) {
    if (this.put.has(id)) this.put.add(String(real))
    const refers = (write) => write.id === id || write.body?.projectId === id
    for (const write of this.writes.filter(refers)) {
      if (real === undefined) this.drop(write)
      else if (write.id === id) write.id = real
      else write.body = { ...write.body, projectId: real }
    }
  }

  drop(write) {
    if (!this.writes.includes(write)) return
    this.writes = this.writes.filter((other) => other !== write)
    if (write.method === 'POST' && write.body) this.settleCreate(write.id)
  }

  pendingOn(table, id) {
    return this.writes.filter((write) => write.table === table && String(write.id) === String(id))
  }

  row(table, id) {
    const { fields } = this.record(table, id)
    let row = fields.size
      ? Object.fromEntries([...fields].map(([field, { value }]) => [field, value]))
      : undefined
    for (const write of this.pendingOn(table, id)) {
      if (!write.optimistic) continue
      if (write.method === 'DELETE') row = undefined
      else if (write.method === 'PATCH') row &&= { ...row, ...write.body }
      else row = { ...write.body, id: write.id }
    }
    return row
  }

  rows(table) {
    const known = [...this.confirmed.keys()]
      .filter((key) => key.startsWith(table))
      .map((key) => key.slice(table.length + 1))
    const ids = [...known, ...this.writes.filter((write) => write.table === table).map((write) => write.id)]
    return Object.fromEntries(ids.map((id) => [id, this.row(table, id)]).filter(([, row]) => row))
  }

  /** The ids in the list of all tasks. */
  allTasks() {
    const { rank, ids } = this.listing!
    const later = [...this.joined].filter(([, at]) => at > rank).map(([id]) => id)
    const pending = this.writes.filter((write) => write.table === 'tasks' && write.method === 'POST')
    const all = new Set([...ids, ...later, ...pending.map((write) => String(write.id))])
    return [...all].filter((id) => this.row('tasks', id)).sort()
  }
}
