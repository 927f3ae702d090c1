import assert from 'node:assert/strict'
import { createCache, createResource, createRoute, hasOne } from '@restweave/core'
import { getOutbox, persist, syncTabs } from '@restweave/core/persist'
import { FakeBrowser } from '../../persist/browser.ts'
import { createToggle } from '../../support/clock.ts'
import { SimulatedClock } from '../clock.ts'
import { drain, Network, type Exchange } from '../network.ts'
import { isSame } from '../json.ts'
import { DialectServer } from '../writes/server.ts'

/** What is known of one write. Its number travels as the query param `n`, and as its tag. */
interface Deed {
  n: number
  method: string
  id: string | number
  /** The entities on which it takes its turn: its own, or those that its `changes` name. */
  targets: { table: string; id: string | number }[]
  /** What the server must get, where one request stands for several calls. */
  fields?: object
  projectId?: string | number
  undo?(): void
  /** The writes that it must not overtake: those of its own tab, and those stored before it was made. */
  after: Deed[]
  applied: number
  isStored?: boolean
  /** It failed, and its caller or the outbox's view said so. */
  failure?: { code: string; outcome?: string }
  heardIn?: { isClosed: boolean }
  isResolved?: boolean
  isDiscarded?: boolean
}

/** Tabs that open and close over one disk, with a connection that comes and goes. Nothing moves until told to. */
export class OfflineWorld {
  browser = new FakeBrowser()
  clock = new SimulatedClock()
  online = createToggle()
  server
  network
  apps = []
  deeds: Deed[] = []
  private resolving = new Set<string>()
  private problems: unknown[] = []
  private senders = new Map<Exchange, unknown>()
  private answersByKey = new Map()
  private realIds = new Map()

  constructor(readonly config) {
    this.server = new DialectServer(config).seed()
    this.network = new Network(this.server)
    this.browser.isManual = true
    this.browser.hasLocks = !config.lockless
  }

  open() {
    const { clock, online, config, network } = this
    const tab = this.browser.open()
    const onError = (error) => tab.isClosed || this.problems.push(error)
    const setTimer = (callback, ms) => clock.setTimer(() => tab.isClosed || callback(), ms)
    const cache = createCache({
      clock: { now: clock.now, setTimer },
      online,
      onError,
      maxIdle: config.maxIdle,
    })
    const client = () => (request) => {
      if (tab.isClosed) return new Promise(() => {})
      const answer = network.client()(request)
      this.requested(network.open.at(-1), tab)
      return answer
    }
    const shared = {
      cache,
      client,
      offline: true,
      retry: false,
      idempotencyKey: config.keyed,
      version: config.versioned ? (row) => row.version : undefined,
      generateId: config.generateId ? () => `id-${this.deeds.length}` : undefined,
    }
    const projects = createResource({ ...shared, name: 'projects', url: '/projects' })
    const handler = (id) => ({ resourceId: id })
    const tasks = createResource({
      ...shared,
      name: 'tasks',
      url: '/tasks',
      relations: { project: hasOne(() => projects, { foreignKey: 'projectId' }) },
      routes: {
        toggle: createRoute({ method: 'POST', dataType: 'item', resource: 'toggle', handler }),
        move: createRoute({
          method: 'POST',
          resource: 'move',
          handler: (id, body) => ({ resourceId: id, body }),
        }),
        bulk: createRoute({
          method: 'POST',
          dataType: 'list',
          resource: 'bulk',
          handler: (tasks) => ({ body: { tasks } }),
        }),
      },
    })
    const app = { tab, resources: { projects, tasks }, outbox: getOutbox(cache), deeds: [] }
    this.apps.push(app)
    syncTabs(cache, { channel: 'app', tabs: tab.tabs })
    const expected = /held until|answered 4\d\d|create failed/
    void persist(cache, {
      storage: tab.storage,
      tabs: tab.tabs,
      resources: [projects, tasks],
      onError: (error) => expected.test(error.message) || onError(error),
    })
    for (const resource of [projects, tasks]) resource.list().subscribe(() => {})
    return app
  }

  /** What the tab has on its way to the server arrives now or never. */
  close(app, arrives) {
    app.tab.close()
    this.apps = this.apps.filter((other) => other !== app)
    for (const exchange of [...this.network.open]) {
      if (this.senders.get(exchange) !== app.tab) continue
      if (!exchange.answer && arrives) this.serve(exchange, 'ok')
      this.network.open.splice(this.network.open.indexOf(exchange), 1)
    }
  }

  /** Makes one write. `send` gets handlers that mark its request. */
  write(app, { table, method, id, targets, ...rest }, send) {
    const n = this.deeds.length
    // A read can bring a new entity before its create is answered, and then no one can know that they are one.
    const isOne = (a, b) =>
      a.table === b.table && (a.id === b.id || app.resources[a.table].getResource(a.id)?.id === b.id)
    targets ??= [{ table, id }]
    const after = this.deeds
      .filter((deed) => deed.isStored || app.deeds.includes(deed))
      .filter((deed) => deed.targets.some((theirs) => targets.some((ours) => isOne(theirs, ours))))
    const promise = send(app.resources[table].getApiHandlers().with({ params: { n }, tag: String(n) }))
    if (method === 'create') targets = [{ table, id: (id = promise.tempId) }]
    const deed: Deed = { ...rest, n, method, id, targets, after, applied: 0 }
    this.deeds.push(deed)
    app.deeds.push(deed)
    promise.then(
      () => (deed.isResolved = true),
      (error) => app.tab.isClosed || Object.assign(deed, { failure: error, heardIn: app.tab }),
    )
  }

  private keysOf = ({ targets }: Deed) =>
    targets.map(({ table, id }) => `${table}/${this.realIds.get(id) ?? id}`)
  private overlap = (a: Deed, b: Deed) => this.keysOf(a).some((key) => this.keysOf(b).includes(key))

  private requested(exchange: Exchange, tab) {
    const { method, url, body, queryParams } = exchange.request
    this.senders.set(exchange, tab)
    if (method === 'GET') return
    const deed = this.deeds[queryParams.n]
    // Too late: what the app calls off from now on may still be applied.
    deed.undo = undefined
    const others = this.network.open
      .filter((other) => other !== exchange && other.request.method !== 'GET')
      .map(({ request }) => this.deeds[request.queryParams.n])
    const faults = {
      'holds a temporary id': /temp/.test(url + JSON.stringify(body)),
      'left while another write to its entity was in flight': others.some(
        (other) => other.method !== 'create' && this.overlap(other, deed),
      ),
      'left with no connection': !this.online.get(),
      'lacks the fields of a call that it stands for': deed.fields && !isSame(body, deed.fields),
    }
    for (const [fault, holds] of Object.entries(faults))
      if (holds) this.problems.push(new Error(`${method} ${url} ${fault}`))
  }

  serve(exchange: Exchange, fate) {
    const { method, headers, queryParams } = exchange.request
    if (method === 'GET') return this.network.serve(exchange)
    const deed = this.deeds[queryParams.n]
    const key = headers['idempotency-key']
    if (key && this.answersByKey.has(key)) return void (exchange.answer = this.answersByKey.get(key))
    if (fate === 'never arrives' || (fate === 'refused' && !deed.applied))
      return this.network.serve(exchange, fate)

    assert(!deed.applied++ || method === 'PUT' || method === 'DELETE', `write ${deed.n} was applied twice`)
    // A page that closed before it recorded a refusal has left the write in the outbox.
    if (deed.heardIn?.isClosed) deed.failure = undefined
    const overtaker = this.deeds.find(
      (other) => other.applied && other.after.includes(deed) && this.overlap(other, deed),
    )
    assert(!overtaker, `write ${overtaker?.n} overtook write ${deed.n}`)
    this.network.serve(exchange)
    this.answersByKey.set(key, exchange.answer)
    if (exchange.answer.status === 201)
      this.realIds.set(deed.id, this.server.select(deed.targets[0].table).at(-1).id)
    if (fate === 'answer lost') exchange.answer = 'lost'
  }

  /** Does for each held write what a user would, having looked at the server. */
  resolveHeld({ outbox }) {
    for (const { key, tag, status } of outbox.getState().writes) {
      if (status !== 'held' || this.resolving.has(key)) continue
      this.resolving.add(key)
      const deed = this.deeds[tag]
      deed.isDiscarded = deed.applied > 0
      const done = deed.isDiscarded ? outbox.discard(key) : outbox.retry(key)
      void done.then(() => this.resolving.delete(key))
    }
  }

  /** Lets the last step play out, and a millisecond pass. */
  async check() {
    await drain()
    for (const { outbox, resources, tab } of this.apps) {
      const { writes, failed } = outbox.getState()
      for (const { tag, isStored } of writes) this.deeds[tag].isStored ||= isStored
      for (const { tag, error } of failed) Object.assign(this.deeds[tag], { failure: error, heardIn: tab })
      for (const resource of Object.values(resources)) {
        const { ids = [] } = resource.list().getState()
        assert.equal(new Set(ids).size, ids.length, 'a list holds a row twice')
      }
    }
    let isLater = false
    this.clock.setTimer(() => (isLater = true), 1)
    while (!isLater) this.clock.tick()
    await drain()
    if (this.problems.length) throw this.problems[0]
  }

  /** Runs the disk and the channels until they are quiet. */
  async settleLocally() {
    const { jobs, mail } = this.browser
    for (let steps = 0; jobs.length || mail.length; steps++) {
      assert(steps < 2000, 'the tabs never go quiet')
      for (const { run } of jobs.splice(0)) run()
      while (mail.length) this.browser.deliver()
      await drain()
    }
    await this.check()
  }

  async finish() {
    if (!this.apps.length) this.open()
    await this.check()
    await this.settleLocally()
    const stored = this.browser.records('outbox/').filter(({ state }) => state !== 'done')
    const keys = stored.sort((a, b) => a.seq - b.seq).map(({ id }) => id)
    for (const { outbox } of this.apps)
      assert.deepEqual(
        outbox.getState().writes.map(({ key }) => key),
        keys,
        'a tab shows another outbox',
      )

    this.online.set(true)
    this.resolving.clear()
    for (let steps = 0; ; steps++) {
      if (steps === 2000)
        assert.fail(
          `the network never goes quiet: ${JSON.stringify(this.apps.map(({ outbox }) => outbox.getState().writes))}`,
        )
      this.resolveHeld(this.apps[0])
      await this.check()
      await this.settleLocally()
      const [exchange] = this.network.open
      if (exchange && !exchange.answer) this.serve(exchange, 'ok')
      if (exchange) this.network.deliver(exchange)
      else if (!this.browser.jobs.length && !this.resolving.size && !this.clock.tick()) break
    }

    for (const { outbox, deeds } of this.apps) {
      assert.deepEqual(outbox.getState().writes, [], 'a write is still waiting')
      for (const deed of deeds) assert(deed.isResolved || deed.failure, `call ${deed.n} never settled`)
    }
    for (const { n, applied, isStored, failure, isResolved } of this.deeds) {
      assert(applied || !isResolved, `write ${n} resolved, and was never applied`)
      assert(!applied || failure?.outcome !== 'unsent', `write ${n} was applied, and called unsent`)
      assert(applied || failure || !isStored || this.needsDiscarded(this.deeds[n]), `write ${n} was lost`)
    }
    for (const app of this.apps) this.checkShown(app, 'an open tab')
    for (const app of this.apps) this.close(app, false)
    this.online.set(false)
    const fresh = this.open()
    await this.check()
    await this.settleLocally()
    this.checkShown(fresh, 'the storage')
  }

  /** Discarding a create drops the writes that need it, which is the app's own doing and is not reported. */
  private needsDiscarded({ n, targets, projectId }: Deed) {
    const creates = this.deeds.filter((deed) => deed.n < n && deed.method === 'create')
    return creates.some(
      (create) =>
        [projectId, ...targets.map(({ id }) => id)].includes(create.id) &&
        (create.isDiscarded || this.needsDiscarded(create)),
    )
  }

  private checkShown({ resources }, what) {
    for (const table of ['projects', 'tasks']) {
      const byId = (rows) => Object.fromEntries(rows.map((row) => [row.id, row]))
      const rows = resources[table].getState()
      const shown = resources[table]
        .list()
        .getState()
        .ids.map((id) => rows[id])
      assert.deepEqual(byId(shown), byId(this.server.select(table)), `${what} differs from the server`)
    }
  }
}
