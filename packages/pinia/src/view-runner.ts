import type { FetchState } from '@restweave/core'
import { follow } from '#binding-kit'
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
  let current: Source | undefined
  let unsubscribe = ignore

  function stop(): void {
    unsubscribe()
    unsubscribe = ignore
    current = undefined
  }

  return {
    stop,
    async run(arg, isForced) {
      const { cache, isServer } = slot.surroundings()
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

      const show = (): void => void (current === view && slot.set(stateOf(view)))
      const loading = isForced ? view.refetch?.() : isDue && view.load?.()
      // A server's stores are never disposed of, so a subscription there would poll for good.
      const next = isServer ? ignore : follow(view, show)
      stop()
      current = view
      unsubscribe = next
      show()
      if (loading) await loading.catch(ignore)
      show()
      return stateOf(view)
    },
  }
}
