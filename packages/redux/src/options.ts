// A handler's options as a command holds them. Invariant: a command is plain data, and holds no credential.

import type { EntityChange, HandlerOptions } from '@restweave/core'
import type { Command } from './commands.ts'
import { invalid } from './errors.ts'
import { withoutUndefined } from './lifecycle.ts'

/** The options of a handler that a command takes. */
export type CommandOptions<Entity = unknown> = Pick<
  HandlerOptions<Entity>,
  'params' | 'include' | 'store' | 'requestKey' | 'tag' | 'debounce'
> & {
  optimistic?: boolean | undefined
  /** How many times to try again. */
  retry?: number | undefined
  /** Headers for this call. They travel beside the action, so that no log or state has them. */
  headers?: Readonly<Record<string, string>> | undefined
  /** What else a write is expected to change, from `resource.change` with fields or `null`. */
  changes?: readonly EntityChange[] | undefined
  /** What a write makes stale: resources and endpoints, their names, or the commands that read single views. */
  invalidates?: readonly ({ readonly config: { readonly name: string } } | string | Command)[] | undefined
}

/** What {@link CommandOptions} become in an action. */
export type PlainOptions<Entity = unknown> = Omit<CommandOptions<Entity>, 'headers' | 'invalidates'> & {
  invalidates?: readonly (string | Command)[] | undefined
  hasHeaders?: true | undefined
}

const headersByOptions = new WeakMap<object, CommandOptions['headers']>()

export const isCommand = (action: unknown): action is Command =>
  typeof (action as Partial<Command> | null)?.meta?.restweave?.command === 'string'

function toPlainChanges(type: string, changes: readonly EntityChange[]): EntityChange[] {
  if (!Array.isArray(changes) || !changes.every((one) => one?.change !== undefined))
    throw invalid(`${type}: \`changes\` must be an array of what resource.change() returns`)
  return changes.map(({ resource, params, id, change }: EntityChange) => {
    if (typeof change === 'function')
      throw invalid(
        `${type}: an action cannot hold a function, so the change of ${resource} ${id} must be fields or null. A route's own \`changes\` may use functions`,
      )
    return { resource, params, id, change }
  })
}

function toPlainStale(type: string, invalidates: CommandOptions['invalidates']): (string | Command)[] {
  const refuse = (): never => {
    throw invalid(
      `${type}: \`invalidates\` must be an array of resources, endpoints, their names, or commands such as posts.actions.list()`,
    )
  }
  if (!Array.isArray(invalidates)) return refuse()
  return invalidates.map((one) =>
    typeof one === 'string' || isCommand(one) ? one : (one?.config?.name ?? refuse()),
  )
}

/** `type` names the command in errors. */
export function toPlainOptions(type: string, options: CommandOptions): PlainOptions {
  for (const name of ['clientArgs', 'signal'])
    if (name in options)
      throw invalid(
        `${type}: actions are logged and replayed, so a command takes no \`${name}\`. Call the handler itself, or to abort use restActions.cancel`,
      )
  const { headers, changes, invalidates, ...rest } = options
  const plain = withoutUndefined<PlainOptions>({
    ...rest,
    changes: changes && toPlainChanges(type, changes),
    invalidates: invalidates && toPlainStale(type, invalidates),
    hasHeaders: headers && true,
  })
  if (headers) headersByOptions.set(plain, { ...headers })
  return plain
}

/** Throws for a copy of a command, since the request must not leave without its headers. */
export function headersOf({ type, meta }: Command): CommandOptions['headers'] {
  const options: PlainOptions = meta.restweave.options ?? {}
  const headers = headersByOptions.get(options)
  if (options.hasHeaders && !headers)
    throw invalid(
      `${type}: headers are kept out of the action, so this copy of it has none. Make the command again`,
    )
  return headers
}
