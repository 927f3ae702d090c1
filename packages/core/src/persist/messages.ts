// What tabs say to each other. Tabs of different releases may be open together, so a field keeps its name for good.

interface Envelope {
  format: number
  tab: string
  /** The sender's last clear, and whether the message is there to announce it. */
  cleared: number
  isClear?: boolean
}

/** Between the tabs on one channel of `syncTabs`. */
export interface RowsMessage extends Envelope {
  version: number | undefined
  /** Row updates, encoded. */
  offers?: unknown
  /** What writes have made stale, encoded. */
  stale?: unknown
}

/** What a page stands for in the election of a leader. */
export interface Candidate {
  /** Lower in an older page. */
  rank: number
  /** Those whose writes it can send. */
  resources: readonly string[]
  /** Set once it has left its own writes to the others, too. */
  resigned?: boolean | undefined
}

/** Between the tabs that share a storage. */
export interface OutboxMessage extends Envelope {
  page?: string
  /** A `hello` and a `call` are answered with `here`. Each comes with `candidate`. */
  roll?: 'hello' | 'call' | 'here' | 'bye'
  candidate?: Candidate
  /** The page whose `hello` this answers. */
  welcome?: string | undefined
  /** The outbox in the storage has changed. */
  changed?: boolean
  /** The app has asked for another attempt. */
  resume?: boolean
  /** The id of a write that the sender has marked as being sent. */
  sending?: string
  /** A receipt, as it would be stored. */
  receipt?: string
  /** What the call resolves to, where that is no entity. It is never stored. */
  data?: unknown
}
