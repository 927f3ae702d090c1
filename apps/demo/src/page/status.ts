import { getOutbox } from '@restweave/core/persist'
import { plural } from '../format.ts'
import { conditions, online } from '../network/conditions.ts'
import { cache } from '../resources.ts'

/** Says at the top of the page what the network panel is doing, since the panel may be out of sight. */
export function mountStatus(status: HTMLElement): void {
  const outbox = getOutbox(cache)

  function describe(): [tone: string, text: string] {
    const { failWrites, reorder, latency } = conditions.getState()
    const queued = outbox.getState().writes.length
    if (!online.get()) return ['warn', queued ? `Offline, ${plural(queued, 'edit')} queued` : 'Offline']
    if (failWrites) return ['bad', 'Failing writes']
    return reorder || latency ? ['warn', 'Slow network'] : ['good', 'Online']
  }

  const show = (): void => void ([status.dataset.tone, status.textContent] = describe())
  for (const source of [outbox, conditions, online]) source.subscribe(show)
  show()
}
