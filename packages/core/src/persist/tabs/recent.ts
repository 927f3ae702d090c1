import type { Clock } from '../../host.ts'
import type { Entry } from '../../store/entry.ts'
import type { Row } from '../../store/model.ts'

/** What some tab said of a row, and when. */
export interface Mark {
  readonly at: number
  readonly rank: number
  readonly tab: string
  readonly row: Row | null
  readonly replace: boolean
}

/** The least time for which a mark is kept: far longer than a message takes between tabs. */
const WINDOW = 30_000

/** The same in every tab, so that two changes which cross have one winner. */
const isLater = (a: Mark, b: Mark): boolean => (a.at - b.at || a.rank - b.rank || Number(a.tab > b.tab)) > 0

const covers = ({ row, replace }: Mark, old: Mark): boolean =>
  !row || replace || (!!old.row && !old.replace && Object.keys(old.row).every((field) => field in row))

/** By name rather than by entry, so that a delete is remembered after its tombstone is collected. */
const keyOf = ({ table, id }: Entry): string => `${table.name}/${id}`

/** The changes that a message from another tab may have crossed on its way. */
export class Recent {
  private young = new Map<string, Mark[]>()
  private old = new Map<string, Mark[]>()
  private stopTimer: (() => void) | undefined

  constructor(private readonly clock: Clock) {}

  add(entry: Entry, mark: Mark): void {
    const key = keyOf(entry)
    const kept = this.marksOf(key).filter((one) => isLater(one, mark) || !covers(mark, one))
    this.young.set(key, [...kept, mark])
    this.stopTimer ??= this.clock.setTimer(this.age, WINDOW, true)
  }

  after(entry: Entry, mark: Mark): Mark[] {
    return this.marksOf(keyOf(entry)).filter((one) => isLater(one, mark))
  }

  clear(): void {
    this.young.clear()
    this.old.clear()
    this.stopTimer = void this.stopTimer?.()
  }

  /** A mark from the future means that the clock was set back, and says nothing of order. */
  private marksOf(key: string): Mark[] {
    const marks = this.young.get(key) ?? this.old.get(key)
    return marks?.filter(({ at }) => at <= this.clock.now()) ?? []
  }

  private readonly age = (): void => {
    this.old = this.young
    this.young = new Map()
    this.stopTimer = this.old.size ? this.clock.setTimer(this.age, WINDOW, true) : undefined
  }
}
