import type { Cache, CacheEvent, Id } from '@restweave/core'
import { inspect, type Inspector, type NetworkCondition } from '@restweave/core/inspect'
import { getOutbox, type Outbox } from '@restweave/core/persist'
import { Search } from './search.ts'
import { Timeline } from './timeline.ts'

export type TabName = 'Entities' | 'Views' | 'Requests' | 'Outbox'

interface Screen {
  /** `focus` selects the element that the keyboard moves to. */
  draw(focus?: string): void
  drawSoon(): void
}

interface Selection {
  readonly resource: string
  readonly id: Id
  /** Set while the row is being edited: the text that the editor started with, and why it was last refused. */
  readonly editor?: { readonly original: string; readonly problem?: string } | undefined
}

/** What the user has chosen. It names the cache's data and holds none, so the panel keeps nothing alive. */
interface Choices {
  isOpen: boolean
  isTall: boolean
  tab: TabName
  resource: string | undefined
  selection: Selection | undefined
  filters: Partial<Record<TabName, string>>
  page: number
}

/** One mounted panel's link to its cache. */
export class Session implements Choices {
  readonly inspector: Inspector
  readonly outbox: Outbox
  readonly timeline: Timeline
  isTall = false
  tab: TabName = 'Entities'
  resource: string | undefined
  selection: Selection | undefined
  filters: Choices['filters'] = {}
  page = 0
  private search: Search | undefined
  private readonly stops: (() => void)[]

  constructor(
    readonly cache: Cache,
    private readonly screen: Screen,
    public isOpen: boolean,
  ) {
    this.inspector = inspect(cache)
    this.outbox = getOutbox(cache)
    this.timeline = new Timeline(cache, this.inspector.now)
    this.stops = [
      cache.subscribe((event) => this.hear(event)),
      this.inspector.onLateAnswers((answers) => this.timeline.noteLate(answers)),
      this.outbox.subscribe(screen.drawSoon),
    ]
  }

  get filter(): string {
    return this.filters[this.tab] ?? ''
  }

  choose(choices: Partial<Choices>, focus?: string): void {
    Object.assign(this, choices)
    this.screen.draw(focus)
  }

  showEntity(resource: string, id: Id): void {
    const isListed = this.tab === 'Entities' && resource === this.resource
    const listing = isListed ? {} : { page: 0, filters: { ...this.filters, Entities: '' } }
    this.choose({ ...listing, tab: 'Entities', resource, selection: { resource, id } }, '.detail h2')
  }

  setNetwork(condition: NetworkCondition): void {
    this.inspector.setNetwork(condition)
    this.screen.draw()
  }

  /** The ids that the filter finds in a resource, or nothing until its first search has ended. */
  find(resource: string, size: number): readonly Id[] | undefined {
    if (this.search?.resource !== resource || this.search.text !== this.filter) {
      this.search?.stop()
      this.search = new Search(this.inspector, resource, this.filter, this.screen.drawSoon)
    }
    this.search.refresh(size)
    return this.search.ids
  }

  end(): void {
    for (const stop of this.stops.splice(0)) stop()
    this.search?.stop()
    this.inspector.setNetwork('normal')
  }

  private hear(event: CacheEvent): void {
    this.timeline.noteEvent(event)
    if (event.type === 'change' && event.changes.some(({ resource }) => resource === this.search?.resource))
      this.search?.expire()
    if (event.type === 'clear' && !event.resource) this.selection = undefined
    if (this.isOpen) this.screen.drawSoon()
  }
}
