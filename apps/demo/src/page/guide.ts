import { createState } from '@restweave/core/state'
import { conditions } from '../network/conditions.ts'
import { feed } from '../network/feed.ts'
import { remember } from '../remember.ts'
import { cache } from '../resources.ts'

const done = createState({
  name: 'guide',
  initial: { rename: false, rollback: false, offline: false, second: false },
})

function editName(): void {
  const field = document.querySelector<HTMLInputElement>('#name')
  field?.focus()
  field?.select()
}

/** Wires up the four things to try, and ticks each off once it has really happened. */
export function mountGuide(guide: HTMLElement, restoredWrites: number): void {
  remember('guide', done, (stored) => done.merge([], stored))

  const setUp: Record<string, { failWrites: boolean; offline: boolean }> = {
    rename: { failWrites: false, offline: false },
    rollback: { failWrites: true, offline: false },
    offline: { failWrites: false, offline: true },
  }
  for (const [step, wanted] of Object.entries(setUp))
    guide.querySelector(`[data-step=${step}] button`)!.addEventListener('click', () => {
      conditions.merge([], wanted)
      editName()
    })
  guide.querySelector('a')!.addEventListener('click', () => conditions.merge([], setUp.rename!))

  cache.subscribe((event) => {
    if (!('kind' in event) || event.kind !== 'write') return
    if (event.type === 'succeeded' && event.resource === 'airports') done.set('rename', true)
    if (event.type === 'failed') done.set('rollback', true)
  })
  feed.subscribe(({ type }) => type !== 'open' && done.set('second', true))
  if (restoredWrites) done.set('offline', true)

  const show = (): void => {
    for (const [step, isDone] of Object.entries(done.getState()))
      guide.querySelector(`[data-step=${step}]`)!.toggleAttribute('data-done', isDone)
  }
  done.subscribe(show)
  show()
}
