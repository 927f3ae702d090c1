// Which other pages share the storage, and which of them leads. A page that waits for another calls the roll, and every
// page that is running answers, even in the background, where its timers crawl. So a frozen page loses the lead though
// it keeps its locks, and the election needs no locks at all. Where Web Locks exist, they tell at once who has closed.
// Two pages may both lead for a moment. That is safe: only the mark in the storage lets a write leave.

import type { Clock } from '../../host.ts'
import { randomText } from '../../store/ids.ts'
import type { Candidate, OutboxMessage } from '../messages.ts'
import type { TabHost } from './tab-host.ts'

/** The time between roll calls. */
export const ROUND = 1000

/** How many roll calls in a row a page may leave unanswered before it is silent, and before it is lost. */
const SILENT_AFTER = 1
const LOST_AFTER = 5

/** A `silent` page does not lead. A `lost` one is frozen or, where no lock can tell, has closed. */
export type Presence = 'open' | 'silent' | 'lost' | 'closed'

interface Peer extends Candidate {
  missed: number
  isClosed: boolean
}

/** How peers reach the other pages. */
export interface PeerLink {
  post(message: Pick<OutboxMessage, 'roll' | 'candidate' | 'welcome'>): void
  readonly lock: TabHost['lock']
}

export class Peers {
  readonly own = randomText()
  /** How many roll calls this page has counted. */
  round = 0
  /** Set once this page has said that it is closing, after which it must start nothing. */
  hasLeft = false
  private candidate: Candidate = { rank: 0, resources: [] }
  private hasLocks = true
  private roundAt = -Infinity
  private stopTimer: (() => void) | undefined
  private readonly others = new Map<string, Peer>()
  private readonly unlocks = new Set<() => void>()

  /** `onChange` is told whether the storage may hold news that no message has brought. */
  constructor(
    private readonly link: PeerLink,
    private readonly clock: Clock,
    isShared: boolean,
    private readonly onChange: (mayHaveMissedNews: boolean) => void,
  ) {
    const unlock = link.lock(`page:${this.own}`, () => this.announce('hello'))
    // A lock that is granted while this page holds it keeps nobody out, and so proves nothing.
    if (isShared) this.unlocks.add(link.lock(`page:${this.own}`, () => (this.hasLocks = false), 'shared'))
    this.unlocks.add(unlock)
    globalThis.addEventListener?.('pagehide', this.onPageHide)
  }

  presenceOf(page: string | undefined): Presence {
    if (page === this.own) return 'open'
    const peer = page === undefined ? undefined : this.peer(page)
    if (!peer || peer.isClosed) return 'closed'
    return peer.missed > LOST_AFTER ? 'lost' : peer.missed > SILENT_AFTER ? 'silent' : 'open'
  }

  /** Whether a page has closed, as far as can be told. After a no, `onChange` is called when that changes. */
  isGone(page: string | undefined): boolean {
    const presence = this.presenceOf(page)
    return presence === 'closed' || (presence === 'lost' && !this.hasLocks)
  }

  /** Whether only roll calls can show that a page has gone. */
  needsRollCall(page: string | undefined): boolean {
    return !this.hasLocks && !this.isGone(page)
  }

  /** Offers to send a resource's writes, since a page cannot send for one that it has not declared. */
  stand(resource: string): void {
    const { rank, resources } = this.candidate
    if (!resources.includes(resource))
      this.announce('here', { rank, resources: [...resources, resource], resigned: false })
  }

  resign(): void {
    this.announce('here', { ...this.candidate, resources: [], resigned: true })
  }

  hasResigned(page: string | undefined): boolean {
    return page !== undefined && !!this.others.get(page)?.resigned
  }

  /** Whether this is the oldest of the answering pages that stand for a resource. */
  isLeader(resource: string): boolean {
    this.stand(resource)
    for (const [page, { rank, resources }] of this.others) {
      const isOlder = rank < this.candidate.rank || (rank === this.candidate.rank && page < this.own)
      if (isOlder && resources.includes(resource) && this.presenceOf(page) === 'open') return false
    }
    return true
  }

  /** Has the roll called after one round, or no longer. */
  callRoll(isNeeded: boolean): void {
    if (!isNeeded) this.stopTimer = void this.stopTimer?.()
    else
      this.stopTimer ??= this.clock.setTimer(() => {
        this.stopTimer = undefined
        this.countRound()
        this.announce('call')
      }, ROUND)
  }

  /** Notes a sign of life. */
  heardFrom(page: string): void {
    const wasSilent = this.presenceOf(page) !== 'open'
    this.peer(page).missed = 0
    if (wasSilent) this.onChange(false)
  }

  receive({ page, roll, candidate, welcome }: OutboxMessage): void {
    if (page === undefined) return
    // Anyone's roll call counts, since the answers reach everyone.
    if (roll === 'call') this.countRound()
    this.heardFrom(page)
    if (!candidate) return
    Object.assign(this.peer(page), candidate)
    if (roll === 'bye') return this.closed(page)
    if (roll === 'hello') this.link.post({ roll: 'here', candidate: this.candidate, welcome: page })
    else if (roll === 'call') this.announce('here')
    // Whoever answers a hello was there first.
    else if (welcome === this.own && candidate.rank >= this.candidate.rank)
      this.announce('here', { ...this.candidate, rank: candidate.rank + 1 })
    // The caller may be waiting for this page to send a write that it has not heard of.
    this.onChange(roll === 'call')
  }

  close(): void {
    this.announce('bye')
    this.callRoll(false)
    for (const unlock of this.unlocks) unlock()
    globalThis.removeEventListener?.('pagehide', this.onPageHide)
  }

  private readonly onPageHide = ({ persisted }: PageTransitionEvent): void => {
    if (persisted) return
    this.hasLeft = true
    this.announce('bye')
  }

  private announce(roll: NonNullable<OutboxMessage['roll']>, candidate = this.candidate): void {
    this.candidate = candidate
    this.link.post({ roll, candidate })
  }

  /** Rounds are counted, not timed, so that a page which was itself asleep blames nobody for it. */
  private countRound(): void {
    const now = this.clock.now()
    const isNew = Math.abs(now - this.roundAt) >= ROUND * 0.9
    const open = [...this.others.values()].filter(({ isClosed }) => !isClosed)
    if (isNew) {
      this.roundAt = now
      this.round++
      for (const peer of open) peer.missed++
    }
    this.onChange(isNew && open.some(({ missed }) => missed > SILENT_AFTER && missed <= LOST_AFTER + 1))
  }

  private peer(page: string): Peer {
    const known = this.others.get(page)
    if (known) return known
    const peer = { rank: Infinity, resources: [], missed: 0, isClosed: false }
    this.others.set(page, peer)
    // Shared, or a frozen page that is granted it first would keep the news from all the others.
    const unlock = this.link.lock(
      `page:${page}`,
      () => {
        unlock()
        this.unlocks.delete(unlock)
        if (this.hasLocks) this.closed(page)
      },
      'shared',
    )
    this.unlocks.add(unlock)
    return peer
  }

  private closed(page: string): void {
    this.peer(page).isClosed = true
    this.onChange(true)
  }
}
