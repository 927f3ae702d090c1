import type { Action, Middleware } from 'redux'
import type { RestDispatch } from './commands.ts'
import { invalid } from './errors.ts'
import { links } from './link.ts'
import { isCommand } from './options.ts'
import type { Mirrored } from './state.ts'

/**
 * Runs commands such as `dispatch(posts.actions.get(7))`, and returns their promise. It also sends each
 * request's actions through the app's own middleware. The store needs `connectToRestResources` too.
 */
export const restMiddleware: Middleware<RestDispatch> = (api) => {
  const link = links.get((api.getState() as Mirrored | undefined)?.restResources as object)
  if (!link) throw invalid('restMiddleware needs the enhancer connectToRestResources in the same store')
  link.dispatch = api.dispatch as (action: Action) => unknown
  link.isOutermost = !link.isReady
  return (next) => (action) => {
    const result = next(action)
    if (link.isOutermost && typeof action === 'object') link.reduced(action as Action)
    if (!isCommand(action)) return result
    if (!link.runner)
      throw invalid(`${action.type}: connectToRestResources was given no resource or endpoint`)
    return link.runner.run(action)
  }
}
