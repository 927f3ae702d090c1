import {
  getRequestKey,
  RestError,
  type EntitiesByName,
  type HandlerOptions,
  type Id,
  type PagesView,
  type QueryParams,
} from '@restweave/core'
import type { Command } from './commands.ts'
import { invalid } from './errors.ts'
import type { Mirror } from './mirror.ts'
import { headersOf, isCommand, type PlainOptions } from './options.ts'
import type { Subject } from './requests.ts'
import {
  isResource,
  type AnyEndpoint,
  type AnyResource,
  type AnyView,
  type Fields,
  type Sources,
} from './sources.ts'
import { own, type Table } from './state.ts'

type Options = PlainOptions<Fields> & { key?: string; poll?: number }
type Handlers = Table<(...args: unknown[]) => Promise<unknown>>

const cacheCommands: Table<(resource: AnyResource, ...args: never[]) => void> = {
  'cache/merge': (resource, entities: Fields[]) => resource.forceUpdate(entities),
  'cache/replace': (resource, entities: Fields[]) => resource.forceUpdate(entities, { replace: true }),
  'cache/update'(resource, id: Id, fields: Fields) {
    const { primaryKey, name } = resource.config
    const entity = resource.getResource(id)
    if (!entity) throw invalid(`${name}: there is no cached entity ${id} to update`)
    // Only the given fields are confirmed, since the others may be showing a pending write.
    const identity = typeof primaryKey === 'string' ? { [primaryKey]: id } : entity
    resource.forceUpdate({ ...identity, ...fields } as Fields, { partial: true })
  },
  'cache/remove': (resource, ids: Id[]) => resource.forceRemove(ids),
  'cache/invalidate': (resource, id?: Id) => resource.invalidate(id),
  'cache/reset': (resource) => resource.clearStore(),
}

const PAGING = ['loadPage', 'loadNext', 'resetPages']

/** Equal for commands that ask the same thing. */
function keyOf({ payload, meta }: Command): string {
  const { resource = '', command, options } = meta.restweave
  const { params, key } = (options ?? {}) as Options
  return PAGING.includes(command)
    ? getRequestKey(resource, 'pages', params, key)
    : getRequestKey(resource, command, ...payload, params)
}

/** Runs one store's commands. */
export class Runner {
  private readonly running = new Set<{ key: string; abort(): void }>()
  private readonly polls = new Map<string, () => void>()
  private readonly observed = new Map<string, (() => void)[]>()

  constructor(
    private readonly sources: Sources,
    private readonly mirror: Mirror,
  ) {}

  run(command: Command): Promise<unknown> {
    const { resource, command: name } = command.meta.restweave
    return Promise.resolve(resource === undefined ? this.control(name, command) : this.runOn(command))
  }

  /** Ends all polling and observing. */
  stop(): void {
    this.stopPolling()
    for (const stop of [...this.observed.values()].flat()) stop()
    this.observed.clear()
  }

  private stopPolling(key?: string): void {
    for (const [polled, stop] of this.polls)
      if ((key ?? polled) === polled) {
        this.polls.delete(polled)
        stop()
      }
  }

  private control(name: string, { type, payload: [first, interval] }: Command): unknown {
    const { cache } = this.sources
    if (name === 'merge') return cache!.merge(first as EntitiesByName)
    if (name === 'reset') return (this.stop(), cache!.clear())
    if (!isCommand(first) && (first !== undefined || (name !== 'cancel' && name !== 'stopPolling')))
      throw invalid(`${type} needs a command, such as posts.actions.list()`)
    const command = first as Command
    const key = first === undefined ? undefined : keyOf(command)
    if (name === 'stopPolling') return this.stopPolling(key)
    if (name === 'cancel') {
      for (const request of [...this.running]) if ((key ?? request.key) === request.key) request.abort()
      return
    }
    if (name === 'load') {
      const view = this.viewOf(command)
      return this.watch(command, view.load(), view.cancel)
    }
    if (name === 'observe' || name === 'unobserve') {
      const stops = this.observed.get(key!) ?? []
      if (name === 'observe') stops.push(this.viewOf(command).subscribe(() => {}))
      else stops.pop()?.()
      return void (stops.length ? this.observed.set(key!, stops) : this.observed.delete(key!))
    }
    if (name !== 'startPolling') throw invalid(`${type} is no command`)
    if (!((interval as number) > 0))
      throw invalid(
        `${type}: the interval must be a positive number of milliseconds, not ${interval as number}`,
      )
    const stop = this.viewOf(command, interval as number).subscribe(() => {})
    this.stopPolling(key)
    this.polls.set(key!, stop)
  }

  private runOn(command: Command): unknown {
    const { type, payload, meta } = command
    const { command: name, resource } = meta.restweave
    const source = this.sourceOf(type, resource)
    const controller = new AbortController()
    const settings = { ...this.settingsOf(command), signal: controller.signal }
    const abort = (): void => controller.abort()
    if (!isResource(source))
      return name === 'call'
        ? this.watch(command, source.call(payload[0], settings), abort)
        : source.invalidate()

    const handler = own(source.getApiHandlers().with(settings) as unknown as Handlers, name)
    if (handler) return this.watch(command, handler(...payload), abort)
    const change = own(cacheCommands, name)
    if (change) return change(source, ...(payload as never[]))
    if (!PAGING.includes(name)) throw invalid(`${type}: ${source.config.name} has no such handler`)
    const view = this.viewOf(command) as PagesView<Fields>
    if (name === 'resetPages') return view.reset()
    return this.watch(
      command,
      name === 'loadNext' ? view.loadNext() : view.loadPage(payload[0] as number),
      view.cancel,
    )
  }

  /** A command's options as its handler takes them. */
  private settingsOf(command: Command): HandlerOptions<Fields> {
    const { type, meta } = command
    const { changes, invalidates, hasHeaders: _, ...rest } = (meta.restweave.options ?? {}) as Options
    const stale = invalidates?.map((one) =>
      isCommand(one) ? this.locate(one).view : this.sourceOf(type, one),
    )
    return {
      ...rest,
      headers: headersOf(command),
      invalidates: stale && (() => stale),
      changes: changes?.map(({ resource, params, id, change }) => {
        const source = this.sourceOf(type, resource)
        if (!isResource(source))
          throw invalid(`${type}: "${resource}" is an endpoint, and has no entity to change`)
        return source.at(params as Table<Id>).change(id, change as Fields | null)
      }),
    }
  }

  private sourceOf(type: string, resource = ''): AnyResource | AnyEndpoint {
    const source = this.sources.resources.get(resource) ?? this.sources.endpoints.get(resource)
    if (!source) throw invalid(`${type}: "${resource}" was not passed to connectToRestResources`)
    return source
  }

  /** The view of what a command reads, which the state then follows. */
  private viewOf(command: Command, poll?: number): AnyView {
    if (headersOf(command))
      throw invalid(`${command.type}: a view is shared, so it takes no headers. Give them to the resource`)
    const { view, subject } = this.locate(command, poll)
    if (subject) this.mirror.follow(subject)
    return view
  }

  private locate(command: Command, poll?: number): { view: AnyView; subject?: Subject } {
    const { command: name, resource = '', options: given } = command.meta.restweave
    const [first] = command.payload
    const { params, include, key } = (given ?? {}) as Options
    const options = { params, include, key, poll }
    const source = this.sourceOf(command.type, resource)
    const subjectOf = (handler: string, asked: unknown): Subject => ({
      key: getRequestKey(resource, handler, asked, key),
      resource,
      handler,
      kind: 'read',
      params: asked,
      window: key,
    })
    if (!isResource(source)) return { view: source.view(first, { poll }), subject: subjectOf('call', first) }
    if (PAGING.includes(name))
      return { view: source.pages(params, options), subject: subjectOf('pages', params) }
    if (name === 'get') return { view: source.item(first as Id, options) }
    if (name !== 'list')
      throw invalid(`${command.type} has no view, so it cannot be loaded, observed or polled`)
    const all = { ...params, ...(first as QueryParams) }
    return { view: source.list(all, options), subject: subjectOf('list', all) }
  }

  /** Every failure becomes an action, so a saga's `put` need not catch the promise. */
  private watch(command: Command, promise: Promise<unknown>, abort: () => void): Promise<unknown> {
    const request = { key: keyOf(command), abort }
    const done = (): unknown => this.running.delete(request)
    this.running.add(request)
    promise.then(done, (error: unknown) => {
      done()
      if (!(error instanceof RestError) || error.code === 'aborted') return
      const { resource, command: name, options } = command.meta.restweave
      const handler = PAGING.includes(name) ? 'pages' : name
      const kind = error.outcome ? 'write' : 'read'
      const { tag } = (options ?? {}) as Options
      this.mirror.refuse({
        type: 'failed',
        requestId: 0,
        key: request.key,
        resource: resource!,
        handler,
        kind,
        tag,
        error,
      })
    })
    return promise
  }
}
