import assert from 'node:assert/strict'
import { createCache, RestError } from '@restweave/core'
import { createToggle } from '../../support/clock.ts'
import { SimulatedClock } from '../clock.ts'
import { checkNothingLeft } from '../leftovers.ts'
import { drain, Network, type Exchange } from '../network.ts'
import { declare, viewOf } from './app.ts'
import { checkEnded, checkServer, checkSettled, checkShown, checkWhole } from './checks.ts'
import { Ledger, TRACED, type Call } from './ledger.ts'
import { DialectServer } from './server.ts'

/** One app whose writes touch many entities, a server with a dialect, and the ledger of what the app asked for. */
export class World {
  clock = new SimulatedClock()
  online = createToggle()
  focus = createToggle()
  server
  network
  ledger
  cache
  resources
  calls: Call[] = []
  watched = []
  /** By table and `uid`, the id under which the app knows each entity that it has not seen deleted. */
  ids = { projects: new Map(), tasks: new Map() }
  /** `table/id` for each id that a confirmed delete or rename has ended. */
  ended = new Set<string>()
  /** The entities whose key changed with no word of it reaching the app. The cache holds them under both ids. */
  strayed = new Set<string>()
  private problems: unknown[] = []
  private count = 10

  constructor(readonly config) {
    this.server = new DialectServer(config).seed()
    this.ledger = new Ledger(config)
    for (const table of ['projects', 'tasks'])
      for (const row of this.server.select(table)) {
        this.ids[table].set(row.uid, row.id)
        this.ledger.change({ table, uid: row.uid, fields: this.server.meaningOf(row), creates: true })
      }
    this.network = new Network(this.server)
    this.network.onRequest = (exchange) => this.guard(() => this.requested(exchange))
    const { clock, online, focus } = this
    const onError = (error) => this.problems.push(error)
    this.cache = createCache({ clock, online, focus, onError, maxIdle: config.evicting ? 0 : undefined })
    this.resources = declare(this.cache, this.network.client, config, this.unique)
  }

  unique = () => ++this.count

  get pending() {
    return this.calls.filter((call) => call.status === 'pending')
  }

  private guard(run) {
    try {
      run()
    } catch (error) {
      this.problems.push(error)
    }
  }

  /** Watches the resources for a moment only, since a subscriber to a whole resource keeps it read and cached. */
  private async observing(onChange, run) {
    const stops = Object.values(this.resources).map((resource) => {
      const subscription = resource.subscribe(() => this.guard(onChange))
      return () => resource.unsubscribe(subscription)
    })
    try {
      await run()
    } finally {
      for (const stop of stops) stop()
    }
  }

  read(promise) {
    promise.catch((error) => error instanceof RestError || this.problems.push(error))
  }

  watch(a, b) {
    const spec = viewOf(this, a, b)
    this.watched.push({ ...spec, stop: spec.view.subscribe(() => {}) })
  }

  /** Makes a call. `send` gets the options that tie its request to it, which would keep debounced calls apart. */
  async write(description, send) {
    const call: Call = { ...description, n: this.calls.length, status: 'pending' }
    this.calls.push(call)
    const start = () => {
      const promise = send(call.isDebounced ? {} : { headers: { call: String(call.n) } })
      const [{ table, uid, creates }] = call.effects
      if (creates) this.ids[table].set(uid, (call.tempId = promise.tempId))
      promise.then(
        (result) => this.guard(() => this.resolved(call, result)),
        (error) => Object.assign(call, { status: 'rejected', error }),
      )
    }
    if (call.effects.length > 1) await this.observing(() => checkShown(this), start)
    else start()
  }

  private resolved(call: Call, result) {
    call.status = 'resolved'
    this.ledger.confirm(call)
    for (const { table, uid, fields, creates, isNamed } of call.effects) {
      const ids = this.ids[table]
      if (!isNamed || !ids.has(uid)) continue
      if (!fields) {
        this.ended.add(`${table}/${ids.get(uid)}`)
        ids.delete(uid)
      } else if (creates) {
        // Half the time the app goes on with the temporary id.
        if (call.n % 2 || this.config.renames) ids.set(uid, result.id)
      } else if (this.config.renames && fields.title && result.id !== ids.get(uid)) {
        this.ended.add(`${table}/${ids.get(uid)}`)
        ids.set(uid, result.id)
      }
    }
    if (call.secret)
      assert(!JSON.stringify(this.cache.dehydrate()).includes(call.secret), 'a guess is in a snapshot')
  }

  /** A change made by someone else, which the server pushes at once. */
  push(uid, fields) {
    const row = this.server.select('tasks').find((task) => task.uid === uid)
    if (!row) return
    const saved = this.server.save('tasks', { ...row, ...fields })
    this.ledger.change({ table: 'tasks', uid, fields })
    this.resources.tasks.forceUpdate(this.server.present('tasks', saved), { refetch: true, partial: false })
  }

  /** A request with no mark carries its entity's debounced calls, up to the last one whose values it holds. */
  private requested(exchange: Exchange) {
    const { method, url, headers, body } = exchange.request
    assert.doesNotMatch(url + JSON.stringify(body), /temp/, 'a temporary id leaked')
    if (method === 'GET') return
    if (headers.call) {
      assert(!this.calls[headers.call].exchange, `call ${headers.call} was sent twice`)
      this.calls[headers.call].exchange = exchange
      return
    }
    const waiting = this.pending.filter((call) => call.isDebounced && !call.exchange)
    const last = waiting.findLast(({ effects: [{ fields }] }) =>
      TRACED.some((field) => field in fields && fields[field] === body[field]),
    )
    assert(last, `${method} ${url} ${JSON.stringify(body)} is no call's request`)
    for (const call of waiting)
      if (call.n <= last.n && call.effects[0].uid === last.effects[0].uid) call.exchange = exchange
  }

  private carriedBy = (exchange) => this.calls.filter((call) => call.exchange === exchange)

  serve(exchange: Exchange, fate = 'ok') {
    if (exchange.request.method === 'GET') return this.network.serve(exchange)
    if (fate === 'refused' || fate === 'never arrives') return this.network.serve(exchange, fate)
    this.network.serve(exchange)
    const { status } = exchange.answer
    for (const call of this.carriedBy(exchange)) {
      const [{ table, uid, fields }] = call.effects
      const isThere = this.ledger.rows[table].has(uid) && !this.strayed.has(uid)
      assert(status !== 404 || !isThere, `call ${call.n} went to a URL that its entity has left`)
      call.isApplied = status < 300
      if (call.isApplied) this.ledger.apply(call)
      if (fate === 'answer lost' && this.config.renames && fields?.title) this.strayed.add(uid)
    }
    if (fate === 'answer lost') exchange.answer = 'lost'
    checkServer(this)
  }

  async deliver(exchange: Exchange) {
    const [call] = this.carriedBy(exchange)
    // What a function sets can be told only from a cached row that does not have it yet.
    for (const { effects, exchange: own } of this.pending.filter(({ isApplied }) => isApplied))
      for (const effect of effects.filter(({ isComputed }) => isComputed))
        effect.isUnknowable ||=
          own !== exchange ||
          !this.resources[effect.table].getResource(this.ids[effect.table].get(effect.uid))
    const land = () => (this.network.deliver(exchange), drain())
    if (call?.effects.length > 1 && !call.isApplied) await this.observing(checkWhole(this, call), land)
    else this.network.deliver(exchange)
  }

  /** Lets the last step play out, and checks what the cache shows. */
  async check() {
    await drain()
    if (this.problems.length) throw this.problems[0]
    checkShown(this)
  }

  async quieten() {
    await this.check()
    for (let steps = 0; ; steps++) {
      assert(steps < 500, 'the network never goes quiet')
      const [exchange] = this.network.open
      if (exchange && !exchange.answer) this.serve(exchange)
      if (exchange) await this.deliver(exchange)
      else if (!this.clock.tick()) return
      await this.check()
    }
  }

  async finish(a, b, c) {
    await this.quieten()
    for (const call of this.calls) checkEnded(this, call)
    for (const watched of this.watched) checkSettled(this, watched)
    // Views that open only now show whatever passes for fresh.
    this.watch(b, c)
    this.watch(c, a)
    await this.quieten()
    for (const watched of this.watched) checkSettled(this, watched)
    for (const { stop } of this.watched.splice(0)) stop()
    await this.quieten()
    checkNothingLeft(this)
  }
}
