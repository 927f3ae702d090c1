import assert from 'node:assert/strict'
import { byPage, createCache, createResource, createRoute, hasMany, hasOne, RestError } from '@restweave/core'
import { checkNothingLeft } from '../leftovers.ts'
import { checkSettled, checkState } from './checks.ts'
import { assertSame } from '../json.ts'
import { createToggle } from '../../support/clock.ts'
import { SimulatedClock } from '../clock.ts'
import { Model } from './model.ts'
import { drain, Network, type Exchange } from '../network.ts'
import { byOrder, matches, Server } from '../server.ts'

/** One app, one server and the network between them, with the model that says what the app should see. */
export class World {
  model
  clock = new SimulatedClock()
  online = createToggle()
  server
  network
  cache
  resources
  /** Ids that the app could hold: real ones, and temporary ones. */
  ids = { projects: [1, 2], tasks: [3, 4, 5, 6, 7] }
  watched = []
  private realIds = new Map()
  private failedCreates = new Set()
  private seen: (() => void)[] = []
  private problems: unknown[] = []
  private facts = new Map<Exchange, { rank: number; write? }>()
  /** The pages that one paged read has so far, which land together. */
  private pages = new Map<AbortSignal, (() => void)[]>()
  private unsettledCalls = 0
  private count = 10

  constructor(readonly config) {
    this.model = new Model(config.replacing)
    // What shows after an empty answer about an entity that is not cached is a guess, which has no exact rules.
    const isTerse = (table, id) => config.terse && this.model.isWhole(table, id)
    this.server = new Server({ ...config, isTerse }).seed()
    this.network = new Network(this.server)
    this.network.onRequest = (exchange) => this.guard(() => this.requested(exchange))
    const { clock, online } = this
    const onError = (error) => this.problems.push(error)
    this.cache = createCache({
      clock,
      online,
      onError,
      maxIdle: config.evicting ? config.maxIdle : undefined,
    })
    const shared = {
      cache: this.cache,
      client: this.network.client,
      retry: false,
      staleTime: Infinity,
      partialUpdate: !config.replacing,
      version: config.versioned ? (row) => row.version : undefined,
      generateId: config.generateId ? () => `id-${++this.count}` : undefined,
      batch: config.batch ? { param: 'id', maxSize: 3 } : undefined,
    }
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
        toggle: createRoute({
          method: 'POST',
          dataType: 'item',
          resource: 'toggle',
          handler: (id) => ({ resourceId: id }),
        }),
      },
      ...(config.matches && { matches, compare: ({ sort }) => (sort ? byOrder : undefined) }),
    })
    this.resources = { projects, tasks }
  }

  unique = () => ++this.count
  realId = (id) => this.realIds.get(id) ?? id

  private guard(run) {
    try {
      run()
    } catch (error) {
      this.problems.push(error)
    }
  }

  /** Follows a call to its end. A failure must be a `RestError`. */
  call(promise, done?) {
    this.unsettledCalls++
    promise
      .then(done, (error) => assert(error instanceof RestError, error))
      .catch((error) => this.problems.push(error))
      .finally(() => this.unsettledCalls--)
  }

  write(table, method, id, body, optimistic) {
    const api = this.resources[table].getApiHandlers()
    const options = { optimistic }
    const real = body?.projectId ? { ...body, projectId: this.realId(body.projectId) } : body
    const write = {
      table,
      id: this.realId(id),
      method,
      body: real,
      optimistic: optimistic && method !== 'TOGGLE',
    }
    const isDoomed = [id, body?.projectId].some((one) => this.failedCreates.has(one) && /temp/.test(one))
    if (method === 'PUT' && !this.model.row(table, write.id)) this.model.put.add(String(write.id))
    if (!isDoomed) this.model.writes.push(write)
    if (method !== 'POST') {
      const handler = {
        PATCH: api.patch,
        PUT: api.put,
        DELETE: () => api.delete(id, options),
        TOGGLE: api.toggle,
      }[method]
      return this.call(handler(id, body, options))
    }
    const promise = api.create(body, options)
    write.id = promise.tempId
    this.ids[table].push(promise.tempId)
    promise.catch(() => this.failedCreates.add(promise.tempId))
    this.call(promise, (entity) => assert.equal(this.resources[table].keyOf(entity), promise.tempId))
  }

  watch(spec) {
    let previous
    const stop = spec.view.subscribe((state) => {
      const before = previous
      previous = state
      this.seen.push(() => checkState(this, spec, state, before))
    })
    previous = spec.view.getState()
    this.watched.push({ ...spec, stop })
  }

  /** A change made by someone else, which the server pushes at once. */
  push(table, id, fields) {
    const rows = this.server.tables[table]
    if (id !== undefined && !rows.has(String(id))) return
    if (!fields) {
      rows.delete(String(id))
      this.model.remove(table, id, this.model.tick())
      return this.resources[table].forceRemove(id, { refetch: true })
    }
    const row =
      id === undefined
        ? this.server.insert(table, fields)
        : this.server.save(table, { ...rows.get(String(id)), ...fields })
    if (id === undefined) this.ids[table].push(row.id)
    const rank = this.model.tick()
    this.model.learn(table, this.server.present(table, row), rank)
    this.model.join(table, row.id, rank)
    this.resources[table].forceUpdate(this.server.present(table, row), { refetch: true, partial: false })
  }

  clear() {
    // What is still on its way to the server arrives now or never.
    for (const exchange of this.network.unserved)
      this.network.serve(exchange, this.unique() % 2 ? 'ok' : 'never arrives')
    this.model.clear()
    for (const id of [...this.ids.projects, ...this.ids.tasks]) this.failedCreates.add(id)
    for (const id of this.realIds.keys()) this.realIds.delete(id)
    for (const watched of this.watched) watched.cleared = true
    this.cache.clear()
  }

  private requested(exchange: Exchange) {
    const { method, resourceUrl, resourceId, body, url } = exchange.request
    assert.doesNotMatch(url + JSON.stringify(body), /temp/, 'a temporary id leaked')
    const rank = this.model.tick()
    if (method === 'GET') return void this.facts.set(exchange, { rank })
    const table = resourceUrl.slice(1)
    const write =
      resourceId === undefined
        ? this.model.writes.find(
            (one) => one.method === 'POST' && (one.body.title ?? one.body.name) === (body.title ?? body.name),
          )
        : this.model.pendingOn(table, resourceId)[0]
    assert(write && !write.sent, `${method} ${url} was sent twice, out of turn or after it had failed`)
    assert.equal(method, write.method === 'TOGGLE' ? 'POST' : write.method, 'writes left out of order')
    assert.deepEqual(body && { ...body, id: 0 }, write.body && { ...write.body, id: 0 })
    write.sent = true
    this.facts.set(exchange, { rank, write })
  }

  async deliver(exchange: Exchange) {
    const { model, network } = this
    const { request, answer } = exchange
    const { rank, write } = this.facts.get(exchange)!
    const table = request.resourceUrl.slice(1)
    const status = answer === 'lost' ? 0 : answer!.status
    const body = answer !== 'lost' && answer!.body
    const { sort, page, projectId } = request.queryParams ?? {}
    const isPage = sort === 'pages' || (page && projectId)
    if (request.signal.aborted) return network.deliver(exchange)

    if (write) this.confirm(write, status, body, rank)
    else if (status === 404) model.remove(table, request.resourceId, rank)
    else if (status === 200) {
      const learn = () => [body].flat().forEach((row) => model.learn(table, row, rank))
      // A read that starts again from the first page drops what it had.
      const earlier = (page > 1 && this.pages.get(request.signal)) || []
      if (isPage) this.pages.set(request.signal, [...earlier, learn])
      else learn()
      if (table === 'tasks' && request.resourceId === undefined && !request.queryParams)
        model.listed(body, rank)
    }
    network.deliver(exchange)
    if (!isPage || status !== 200) return
    await drain()
    if (!network.open.some((other) => other.request.signal === request.signal))
      for (const learn of this.pages.get(request.signal)!) learn()
  }

  private confirm(write, status, body, sentAt) {
    const { model } = this
    const { table, id, method } = write
    const succeeded = (status >= 200 && status < 300) || (status === 404 && method === 'DELETE')
    if (!succeeded) return model.drop(write)
    const rank = model.tick()
    model.writes = model.writes.filter((other) => other !== write)
    if (method === 'DELETE') return model.remove(table, id, rank)
    if (method === 'POST') {
      this.realIds.set(id, body.id)
      this.ids[table].push(body.id)
      model.settleCreate(id, body.id)
      model.join(table, body.id, rank)
    }
    const row = body || { ...write.body, id }
    const isEdit = method !== 'POST' && method !== 'PUT'
    if (!isEdit || !model.isDeleted(table, row.id)) model.learn(table, row, rank, sentAt, isEdit)
    else if (row.project) model.learnRow('projects', row.project, sentAt, rank)
  }

  /** Lets the last step play out, and checks all that listeners saw of it. */
  async check() {
    await drain()
    if (this.problems.length) throw this.problems[0]
    for (const check of this.seen.splice(0)) check()
    for (const table of ['projects', 'tasks']) {
      const state = this.resources[table].getState()
      if (this.config.evicting)
        for (const id in this.model.rows(table))
          if (!state[id] && !this.model.pendingOn(table, id).length) this.model.forget(table, id)
      assertSame(state, this.model.rows(table))
    }
  }

  private async quieten() {
    for (let steps = 0; ; steps++) {
      assert(steps < 2000, 'the network never goes quiet')
      const [exchange] = this.network.open
      if (exchange && !exchange.answer) this.network.serve(exchange)
      if (exchange) await this.deliver(exchange)
      else if (!this.clock.tick()) return
      await this.check()
    }
  }

  async finish() {
    await this.quieten()
    // A view whose read failed stays as it is until the connection returns.
    if (this.config.readsFail) {
      this.online.set(true)
      await this.check()
      await this.quieten()
    }
    assert.equal(this.unsettledCalls, 0, 'a call never settled')
    for (const watched of this.watched) if (!watched.cleared) checkSettled(this, watched, this.realId)
    for (const { stop } of this.watched) stop()
    await this.quieten()
    checkNothingLeft(this)
  }
}
