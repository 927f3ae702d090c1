import { randomText } from '../../store/ids.ts'
import type { TabHost } from './tab-host.ts'

/** Tells whether the page that made a write is still there to hear of its failure. Each holds a lock while it is. */
export class Peers {
  readonly own = randomText()
  private readonly gone = new Set<string | undefined>([undefined])
  private readonly watched = new Set<string>()
  private readonly unlocks = new Set<() => void>()

  constructor(
    private readonly lock: TabHost['lock'],
    private readonly onGone: () => void,
  ) {
    this.unlocks.add(lock(`page:${this.own}`, () => {}))
  }

  /** After a no, `onGone` is called as soon as the answer is yes. */
  isGone(page: string | undefined): boolean {
    if (this.gone.has(page)) return true
    if (this.watched.has(page!)) return false
    this.watched.add(page!)
    const unlock = this.lock(`page:${page}`, () => {
      unlock()
      this.unlocks.delete(unlock)
      this.gone.add(page)
      this.onGone()
    })
    this.unlocks.add(unlock)
    return false
  }

  close(): void {
    for (const unlock of this.unlocks) unlock()
  }
}
