/**
 * What a reader should see, worked out from the guarantees alone: each field keeps its highest-ranking value,
 * and pending writes lie on top. It shares no code with the cache.
 */
export class Model {
  private rank = 0
  /** By table, and then by id: each field with its rank, and the row that they make. */
  private confirmed = { projects: new Map(), tasks: new Map() }
  /** In the order of the calls. */
  writes: { table; id; method; body; optimistic; sent?; foundDeleted? }[] = []
  /** The newest answer for the list of all tasks, and when each task was last created or pushed. */
  private listing?: { rank: number; ids: string[] }
  private joined = new Map<string, number>()

  /** The ids that were put while the cache did not show them. */
  put = new Set<string>()

  constructor(private readonly isReplacing: boolean) {}

  tick = () => ++this.rank

  clear() {
    for (const records of Object.values(this.confirmed)) records.clear()
    this.joined.clear()
    this.writes = []
    this.listing = undefined
  }

  private record(table, id) {
    const records = this.confirmed[table]
    const key = String(id)
    if (!records.has(key))
      records.set(key, { fields: new Map(), row: undefined, deletedAt: undefined, seenUntil: 0 })
    return records.get(key)
  }

  wasDeleted = (table, id) => this.record(table, id).deletedAt !== undefined

  isWhole = (table, id) => this.record(table, id).fields.has(table === 'tasks' ? 'title' : 'color')

  isDeleted(table, id) {
    const { fields, deletedAt } = this.record(table, id)
    return deletedAt !== undefined && !fields.size
  }

  /** What is nested in a write's answer ranks from `sentAt`, though it may be from any time up to `rank`. */
  learn(table, { project, ...row }, rank, sentAt = rank, isEdit = false) {
    if (project) this.learnRow('projects', project, sentAt, rank)
    // A whole task with no note says that it has none. An edit's answer that lacks a cached field may not be whole.
    const isWhole = this.isReplacing && table === 'tasks' && !(isEdit && this.record(table, row.id).row?.note)
    this.learnRow(table, isWhole ? { note: undefined, ...row } : row, rank)
  }

  learnRow(table, row, rank, until = rank) {
    const record = this.record(table, row.id)
    const { fields, deletedAt = 0 } = record
    if (rank < deletedAt && !fields.size) return
    record.seenUntil = Math.max(until, record.seenUntil)
    for (const [field, value] of Object.entries(row)) {
      const held = fields.get(field)
      const byClock = rank >= deletedAt && rank >= (held?.rank ?? 0)
      const wins = row.version > held?.version || (!(row.version < held?.version) && byClock)
      const kept = wins ? { value, version: row.version } : held
      if (kept) fields.set(field, { ...kept, rank: Math.max(rank, held?.rank ?? 0) })
    }
    record.row = {}
    for (const [field, { value }] of fields) if (value !== undefined) record.row[field] = value
  }

  remove(table, id, rank) {
    const record = this.record(table, id)
    // The entity may have been made since, so it stays until it is read again.
    if (record.seenUntil > rank) return
    record.fields.clear()
    record.row = undefined
    record.deletedAt = Math.max(rank, record.deletedAt ?? 0)
  }

  /** The cache may evict whatever is idle. */
  forget(table, id) {
    this.confirmed[table].delete(String(id))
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
    let row = this.confirmed[table].get(String(id))?.row
    for (const write of this.pendingOn(table, id)) {
      if (!write.optimistic) continue
      if (write.method === 'DELETE') row = undefined
      else if (write.method === 'PATCH') row &&= { ...row, ...write.body }
      else row = { ...write.body, id: write.id }
    }
    return row
  }

  rows(table) {
    const rows = {}
    for (const [id, { row }] of this.confirmed[table]) if (row) rows[id] = row
    for (const write of this.writes) {
      if (write.table !== table) continue
      const row = this.row(table, write.id)
      if (row) rows[write.id] = row
      else delete rows[write.id]
    }
    return rows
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
