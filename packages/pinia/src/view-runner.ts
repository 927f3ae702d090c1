import type { FetchState } from '@restweave/core'
import { follow } from '#binding-kit'
import { htmlState, loadQuietly } from './html.ts'
import { refuseDefaultCache } from './plugin.ts'
import { failed, succeeded, type Runner, type Slot, type State } from './runner.ts'
import { ignore, inCache, type Source } from './source.ts'
import type { ViewDefinition } from './types.ts'

function stateOf(view: Source): State {
  if (!view.load) return succeeded(view.getState())
  const { data, error, isFetching } = view.getState() as FetchState<unknown>
  return error ? failed(error, data, isFetching) : succeeded(data, isFetching)
}

/** Runs the action of a `builder.view` endpoint. */
export function viewRunner(definition: ViewDefinition<Source, unknown>, slot: Slot): Runner {
  let current: { view: Source; arg: unknown } | undefined
  let unsubscribe = ignore

  function stop(): void {
    unsubscribe()
    unsubscribe = ignore
    current = undefined
  }

  async function run(arg: unknown, isForced: boolean): Promise<State> {
    const { cache, isServer, framework } = slot.surroundings()
    let view: Source
    let isDue: boolean | undefined
    try {
      view = inCache(definition.view(arg), cache)
      isDue = (view.preview?.() as FetchState<unknown> | undefined)?.isFetching
    } catch (error) {
      stop()
      slot.set(failed(error))
      return failed(error)
    }
    if (isServer) refuseDefaultCache(view, slot.name)

    const call = { view, arg }
    const show = (): void => void (current === call && slot.set(stateOf(view)))
    const hydration = framework?.hydration()
    // What the HTML was made from stays as it is until that is hydrated.
    const isHeld = !!hydration && !isForced && htmlState(view, true).status !== 'loading'
    const loading = isForced ? view.refetch?.() : isDue && !isHeld && loadQuietly(view, isServer)
    // A server's stores are never disposed of, so a subscription there would poll for good.
    const next = isServer || isHeld ? ignore : follow(view, show)
    stop()
    current = call
    unsubscribe = next
    if (isHeld) void hydration.then(() => void (current === call && run(arg, false)))
    show()
    if (loading) await loading.catch(ignore)
    show()
    return stateOf(view)
  }

  return { run, stop, shown: () => current }
}
