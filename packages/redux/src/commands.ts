import type { EntitiesByName } from '@restweave/core'
import { withoutUndefined } from './lifecycle.ts'
import { toPlainOptions } from './options.ts'

/** A plain action that `restMiddleware` runs. Dispatching it returns a promise of `Result`. */
export interface Command<Result = unknown> {
  readonly type: string
  /** The arguments. */
  readonly payload: readonly unknown[]
  readonly meta: {
    readonly restweave: { readonly resource?: string; readonly command: string; readonly options?: object }
  }
  /** Only for the type checker. */
  readonly '~result'?: Result
}

/** What `restMiddleware` adds to a store's `dispatch`. */
export type RestDispatch = <Result>(command: Command<Result>) => Promise<Result>

export function createCommand<Result>(
  resource: string | undefined,
  command: string,
  args: readonly unknown[],
  options?: object,
): Command<Result> {
  const type = `${resource ?? 'restweave'}/${command}`
  // JSON would turn a missing last argument into `null`.
  const payload = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1)
  const restweave = withoutUndefined<Command['meta']['restweave']>({
    resource,
    command,
    options: options && toPlainOptions(type, options),
  })
  return { type, payload, meta: { restweave } }
}

/** Commands about other commands, and about the whole cache. */
export const restActions = {
  /** Runs a `get`, `list` or endpoint command only if the cache's data is missing or stale. */
  load: <Result>(command: Command<Result>): Command<Readonly<Result>> =>
    createCommand(undefined, 'load', [command]),
  /** Aborts the commands that have these arguments, or with none, all of them. It undoes a write that has not left. */
  cancel: (command?: Command): Command<void> => createCommand(undefined, 'cancel', [command]),
  /**
   * Observes a `get`, `list`, `loadPage` or endpoint command's data as a mounted view would: it is fetched if it is
   * missing or stale, and again whenever it goes stale. Each `observe` lasts until its own `unobserve`.
   */
  observe: (command: Command): Command<void> => createCommand(undefined, 'observe', [command]),
  /** Ends one `observe` of the command with these arguments. */
  unobserve: (command: Command): Command<void> => createCommand(undefined, 'unobserve', [command]),
  /** Keeps a `get`, `list`, `loadPage` or endpoint command's data fresh, every `interval` milliseconds. */
  startPolling: (command: Command, interval: number): Command<void> =>
    createCommand(undefined, 'startPolling', [command, interval]),
  /** Stops polling for the command with these arguments, or with none, for all. */
  stopPolling: (command?: Command): Command<void> => createCommand(undefined, 'stopPolling', [command]),
  /** Stores rows by resource name and id, which is what normalizr gives. */
  merge: (entities: EntitiesByName): Command<void> => createCommand(undefined, 'merge', [entities]),
  /** Clears the whole cache, aborts its requests and stops polling and observing: for signing out. */
  reset: (): Command<void> => createCommand(undefined, 'reset', []),
}
