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
  posted = 0
  /** Thrown by each read, or by each transaction that it returns something for. */
  fault?: (records?: ReadonlyMap<string, string | undefined>) => Error | undefined
  private readonly members = new Set<{ tab: Tab; name: string; receive(message: unknown): void }>()
  private claims: { tab: Tab; name: string; granted(): void; isHeld?: boolean }[] = []

  /** The stored records under a prefix, parsed. */
  records = (prefix: string) =>
    [...this.disk].filter(([key]) => key.startsWith(prefix)).map(([, text]) => JSON.parse(text))

  /** Delivers the oldest message between the two tabs of `letter`, since a channel keeps its order. */
  deliver({ from, to } = this.mail[0]) {
    const index = this.mail.findIndex((one) => one.from === from && one.to === to)
    this.mail.splice(index, 1)[0].deliver()
  }

  private grant() {
    for (const claim of this.claims)
      if (!claim.isHeld && this.claims.find(({ name }) => name === claim.name) === claim) {
        claim.isHeld = true
        queueMicrotask(() => this.claims.includes(claim) && claim.granted())
      }
  }

  open(): Tab {
    const later = <T>(run: () => T) =>
      new Promise<T>((resolve, reject) => {
        const job = () => {
          if (tab.isClosed) return
          try {
            resolve(run())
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
              const deliver = () => !other.tab.isClosed && this.members.has(other) && other.receive(copy)
              if (this.isManual || tab.isMuted) this.mail.push({ from: tab, to: other.tab, deliver })
              else queueMicrotask(deliver)
            }
          },
        }
      },
      lock: (name, granted) => {
        const claim = { tab, name, granted }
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
  close(): void
}
