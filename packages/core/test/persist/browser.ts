import type { PersistStorage, TabHost } from '@restweave/core/persist'

/** What the tabs of one origin share: a disk, channels and locks. A tab can close at any moment, and does no more. */
export class FakeBrowser {
  readonly disk = new Map<string, string>()
  /** The keys that each transaction changed. */
  readonly commits: string[][] = []
  /** Messages on their way. While `isManual` is off they arrive by themselves. */
  readonly mail: { from: Tab; to: Tab; deliver(): void }[] = []
  /** Storage calls that have not run, while `isManual` is on. */
  readonly jobs: { tab: Tab; run(): void }[] = []
  isManual = false
  /** Off, as on a page that is not served securely: every lock is granted at once. */
  hasLocks = true
  posted = 0
  /** Thrown by each read, or by each transaction that it returns something for. */
  fault?: (records?: ReadonlyMap<string, string | undefined>) => Error | undefined
  private readonly members = new Set<{ tab: Tab; name: string; receive(message: unknown): void }>()
  private claims: { tab: Tab; name: string; granted(): void; mode?: 'shared'; isHeld?: boolean }[] = []

  /** The stored records under a prefix, parsed. */
  records = (prefix: string) =>
    [...this.disk].filter(([key]) => key.startsWith(prefix)).map(([, text]) => JSON.parse(text))

  /** Delivers the oldest message between the two tabs of `letter`, since a channel keeps its order. */
  deliver({ from, to } = this.mail[0]) {
    const index = this.mail.findIndex((one) => one.from === from && one.to === to)
    this.mail.splice(index, 1)[0].deliver()
  }

  private grant() {
    this.claims.forEach((claim, index) => {
      const isInTheWay = ({ name, mode }) => name === claim.name && !(mode && claim.mode)
      if (claim.isHeld || (this.hasLocks && this.claims.slice(0, index).some(isInTheWay))) return
      claim.isHeld = true
      queueMicrotask(() => claim.tab.whenAwake(() => this.claims.includes(claim) && claim.granted()))
    })
  }

  open(): Tab {
    let asleep: (() => void)[] | undefined
    const later = <T>(run: () => T) =>
      new Promise<T>((resolve, reject) => {
        const job = () => {
          if (tab.isClosed) return
          try {
            const result = run()
            tab.whenAwake(() => resolve(result))
          } catch (error) {
            reject(error)
          }
        }
        if (this.isManual) this.jobs.push({ tab, run: job })
        else queueMicrotask(job)
      })

    const storage: PersistStorage = {
      name: 'fake',
      read: (prefix) =>
        later(() => {
          const fault = this.fault?.()
          if (fault) throw fault
          return new Map([...this.disk].filter(([key]) => key.startsWith(prefix)))
        }),
      update: (keys, change) =>
        later(() => {
          const { wipe, records } = change(
            new Map(keys.filter((key) => this.disk.has(key)).map((key) => [key, this.disk.get(key)!])),
          )
          const fault = this.fault?.(records)
          if (fault) throw fault
          if (tab.isClosed) return
          if (wipe) this.disk.clear()
          for (const [key, text] of records)
            if (text === undefined) this.disk.delete(key)
            else this.disk.set(key, text)
          if (records.size) this.commits.push([...records.keys()])
        }),
    }

    const tabs: TabHost = {
      join: (name, receive) => {
        const member = { tab, name, receive }
        this.members.add(member)
        return {
          close: () => void this.members.delete(member),
          post: (message) => {
            if (tab.isClosed || !this.members.has(member)) return
            this.posted++
            for (const other of this.members) {
              if (other === member || other.name !== name) continue
              const copy = structuredClone(message)
              const deliver = () => other.tab.whenAwake(() => this.members.has(other) && other.receive(copy))
              if (this.isManual || tab.isMuted) this.mail.push({ from: tab, to: other.tab, deliver })
              else queueMicrotask(deliver)
            }
          },
        }
      },
      lock: (name, granted, mode) => {
        const claim = { tab, name, granted, mode }
        if (!tab.isClosed) this.claims.push(claim)
        this.grant()
        return () => {
          this.claims = this.claims.filter((other) => other !== claim)
          this.grant()
        }
      },
    }

    const tab: Tab = {
      storage,
      tabs,
      isClosed: false,
      isMuted: false,
      whenAwake: (run) => void (asleep ? asleep.push(run) : run()),
      freeze: () => void (asleep ??= []),
      thaw() {
        const due = asleep ?? []
        asleep = undefined
        for (const run of due) run()
      },
      close: () => {
        tab.isClosed = true
        for (const member of this.members) if (member.tab === tab) this.members.delete(member)
        this.claims = this.claims.filter((claim) => claim.tab !== tab)
        this.grant()
      },
    }
    return tab
  }
}

export interface Tab {
  storage: PersistStorage
  tabs: TabHost
  isClosed: boolean
  /** Keeps the tab's messages in `mail`. */
  isMuted: boolean
  /** A frozen tab keeps its locks, and hears of nothing until it thaws. */
  freeze(): void
  thaw(): void
  whenAwake(run: () => unknown): void
  close(): void
}
