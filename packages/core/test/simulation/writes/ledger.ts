import assert from 'node:assert/strict'

/** What one call means for one entity: `fields` to set, or with `null`, its removal. */
export interface Effect {
  table: 'projects' | 'tasks'
  uid: string
  fields: Record<string, unknown> | null
  creates?: boolean
  /** The body stands for the whole entity, as a put's does. */
  replaces?: boolean
  /** The call names the entity, by its id or in `changes`. It then shows at once, and takes its turn. */
  isNamed: boolean
  /** Its change is a function of the entity. */
  isComputed?: boolean
  /** When the call was answered, the entity was not cached, or another answer may have brought the change. */
  isUnknowable?: boolean
}

/** One call of the app's, and all that is known of it. */
export interface Call {
  n: number
  name: string
  effects: Effect[]
  secret?: string
  isDebounced?: boolean
  /** The request that carried it. */
  exchange?
  isApplied?: boolean
  isUndone?: boolean
  undo?(): void
  tempId?: string | number
  status: 'pending' | 'resolved' | 'rejected'
  error?
}

/** Fields that get a new value with each write, so that a value says which write it came from. */
export const TRACED = ['title', 'order', 'name', 'color']

/**
 * What the server should hold: the calls that it accepted, applied as the app meant them. It knows entities by `uid`,
 * and nothing of ids, URLs, bodies or the cache.
 */
export class Ledger {
  readonly rows = { projects: new Map(), tasks: new Map() }
  readonly secrets = []
  /** By `uid` and field: every value that the server has had, and the place of the latest that a call has had confirmed. */
  private readonly history = new Map<string, Record<string, { values: unknown[]; floor: number }>>()
  private readonly lastTurn = new Map<string, number>()

  constructor(private readonly dialect) {}

  apply({ n, effects, secret }: Call) {
    if (secret) this.secrets.push(secret)
    for (const effect of effects) {
      const last = this.lastTurn.get(effect.uid)
      if (effect.isNamed) {
        assert(!(last > n), `call ${last} overtook call ${n} on ${effect.uid}`)
        this.lastTurn.set(effect.uid, n)
      }
      this.change(effect)
    }
  }

  change({ table, uid, fields, creates, replaces }: Effect) {
    const rows = this.rows[table]
    const row = rows.get(uid)
    assert(row || creates, `${uid} is gone, so the server applied the call to another entity`)
    if (!fields) {
      rows.delete(uid)
      if (this.dialect.cascade)
        for (const task of this.rows.tasks.values()) if (task.owner === uid) this.rows.tasks.delete(task.uid)
      return
    }
    const next = { ...(replaces && !this.dialect.mergingPut ? {} : row), ...fields, uid }
    const mergesDeep = this.dialect.deepPatch && (!replaces || this.dialect.mergingPut)
    if (fields.place && mergesDeep) next.place = { ...row?.place, ...fields.place }
    rows.set(uid, next)
    for (const field of TRACED) if (field in fields) this.historyOf(uid, field).values.push(fields[field])
  }

  private historyOf(uid, field) {
    if (!this.history.has(uid)) this.history.set(uid, {})
    return (this.history.get(uid)[field] ??= { values: [], floor: 0 })
  }

  /** From now on, nothing older than what the call wrote may show. */
  confirm({ effects }: Call) {
    for (const { uid, fields, isNamed, isUnknowable } of effects)
      for (const field of TRACED)
        if (isNamed && !isUnknowable && fields && field in fields) {
          const history = this.historyOf(uid, field)
          history.floor = Math.max(history.floor, history.values.lastIndexOf(fields[field]))
        }
  }

  /** What is wrong with showing a value that no pending call accounts for, if anything. */
  faultOf(uid, field, value) {
    const { values, floor } = this.historyOf(uid, field)
    const at = values.lastIndexOf(value)
    if (at < 0) return 'which the server never had'
    if (at < floor) return 'which is older than a confirmed write'
  }
}
