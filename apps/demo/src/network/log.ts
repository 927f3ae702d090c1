import { createState } from '@restweave/core/state'

const KEPT = 80

export interface LogEntry {
  id: number
  /** An HTTP verb, or `SSE` or `NOTE`. */
  method: string
  text: string
  via: string
  /** A status code or a word. It is missing until the answer has reached the cache. */
  result?: number | string
  ms?: number
  /** Whether a request that left later was answered first. */
  overtaken?: boolean
}

export const log = createState({
  name: 'log',
  initial: { entries: [] as LogEntry[], requests: 0 },
  reducers: {
    add: ({ entries, requests }, entry: LogEntry) => ({
      entries: [entry, ...entries.slice(0, KEPT - 1)],
      requests: requests + (entry.result === undefined ? 1 : 0),
    }),
    settle: (state, id: number, fields: Partial<LogEntry>) => ({
      ...state,
      entries: state.entries.map((entry) => (entry.id === id ? { ...entry, ...fields } : entry)),
    }),
  },
})

let lastId = 0

/** Adds a line to the log, and returns its id. */
export function record(entry: Omit<LogEntry, 'id'>): number {
  log.actions.add({ ...entry, id: ++lastId })
  return lastId
}
