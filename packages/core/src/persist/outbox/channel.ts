import { codecsOf, decode, encode } from '../../snapshot/codec.ts'
import { FORMAT, OUTBOX, type Receipt } from '../format.ts'
import type { OutboxMessage } from '../messages.ts'
import type { TabHost } from '../tabs/tab-host.ts'
import type { Queue } from './queue.ts'

/** The messages and the locks of the tabs that share one storage. */
export class Channel {
  readonly lock: TabHost['lock']
  private readonly port: ReturnType<TabHost['join']>

  constructor(
    private readonly queue: Queue,
    tabs: TabHost,
    name: string,
  ) {
    this.lock = (lock, granted, mode) => tabs.lock(`${name}:${lock}`, granted, mode)
    this.port = tabs.join(name, (message) =>
      queue.database.runtime.store.guard(() => this.receive(message as OutboxMessage)),
    )
  }

  post(message: Partial<OutboxMessage>): void {
    const { replica, peers } = this.queue
    this.port.post({
      format: FORMAT,
      tab: replica.tab,
      page: peers.own,
      cleared: replica.clears.time,
      ...message,
    })
  }

  postReceipt(receipt: Receipt, data?: unknown): void {
    const { database } = this.queue
    const { count } = database.clears
    // After the batch, which may turn out to be a clear.
    queueMicrotask(() => {
      if (count !== database.clears.count) return
      try {
        this.post({ receipt: database.toText(receipt), data: encode(data, codecsOf(database.runtime)) })
      } catch {
        // The other tabs then find the outcome in the storage.
        void database.run(async () => this.post({ changed: true }))
      }
    })
  }

  close(): void {
    this.port.close()
  }

  private receive(message: OutboxMessage | undefined): void {
    const { queue } = this
    const { database } = queue
    if (!message || !Number.isFinite(message.cleared)) return
    queue.peers.receive(message)
    if (message.roll) return
    if (message.isClear) return database.clears.follow(message.cleared)
    // A tab with another format, or on the other side of a clear, is understood only through the storage.
    if (message.changed || message.format !== FORMAT || message.cleared !== database.clears.time)
      queue.refresh()
    else if (message.resume) queue.sender.resume()
    else if (message.sending) {
      queue.entries.get(message.sending)?.observe({ name: 'sendingElsewhere', page: message.page })
      queue.wake()
    } else if (message.receipt)
      queue.settler.hear(
        database.parse(OUTBOX, message.receipt),
        message.tab,
        decode(message.data, codecsOf(database.runtime)),
      )
  }
}
