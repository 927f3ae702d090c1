import { codecsOf, decode, encode } from '../snapshot/codec.ts'
import type { Database } from './database.ts'
import { FORMAT, OUTBOX, type Receipt } from './format.ts'
import type { TabHost } from './tab-host.ts'

interface Message {
  format: number
  tab: string
  /** The sender's last clear, and whether the message is there to announce it. */
  cleared: number
  isClear?: boolean
  /** The outbox in the storage has changed. */
  changed?: boolean
  /** The app has asked for another attempt. */
  resume?: boolean
  sending?: string
  receipt?: string
  /** What the call resolves to, where that is no entity. It is never stored. */
  data?: unknown
}

export interface Listener {
  changed(): void
  resume(): void
  sending(id: string): void
  settled(receipt: Receipt, tab: string, data: unknown): void
}

/** The channel and the locks of the tabs that share one storage. */
export class Line {
  readonly lock: TabHost['lock']
  listener: Listener | undefined
  private readonly channel: ReturnType<TabHost['join']>

  constructor(
    private readonly database: Database,
    tabs: TabHost,
    name: string,
  ) {
    this.lock = (lock, granted) => tabs.lock(`${name}:${lock}`, granted)
    this.channel = tabs.join(name, (message) =>
      database.runtime.store.guard(() => this.receive(message as Message)),
    )
  }

  post(message: Partial<Message>): void {
    const { tab, cleared } = this.database.feed
    this.channel.post({ format: FORMAT, tab, cleared, ...message })
  }

  postReceipt(receipt: Receipt, data?: unknown): void {
    const { database } = this
    const { clears } = database.feed
    // After the batch, which may turn out to be a clear.
    queueMicrotask(() => {
      if (clears !== database.feed.clears) return
      try {
        this.post({ receipt: database.toText(receipt), data: encode(data, codecsOf(database.runtime)) })
      } catch {
        // The other tabs then find the outcome in the storage.
        void database.run(async () => this.post({ changed: true }))
      }
    })
  }

  close(): void {
    this.channel.close()
  }

  private receive(message: Message | undefined): void {
    const { database, listener } = this
    const { feed, runtime } = database
    if (!message || !Number.isFinite(message.cleared)) return
    if (message.isClear) return feed.clearAsTold(message.cleared)
    // A tab with another format, or on the other side of a clear, is understood only through the storage.
    if (message.changed || message.format !== FORMAT || message.cleared !== feed.cleared) listener?.changed()
    else if (message.resume) listener?.resume()
    else if (message.sending) listener?.sending(message.sending)
    else if (message.receipt)
      listener?.settled(
        database.parse(OUTBOX, message.receipt),
        message.tab,
        decode(message.data, codecsOf(runtime)),
      )
  }
}
