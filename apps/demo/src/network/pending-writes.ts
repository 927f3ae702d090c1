import { events } from '@restweave/core/rxjs'
import { createState } from '@restweave/core/state'
import { cache } from '../resources.ts'

/** The ids of the write requests that show in the cache and have not settled. */
export const pendingWrites = createState({
  name: 'pendingWrites',
  initial: [] as number[],
  reducers: {
    start: (ids, id: number) => [...ids, id],
    end: (ids, id: number) => ids.filter((other) => other !== id),
  },
})

export function countPendingWrites(): void {
  events(cache).subscribe((event) => {
    if ('kind' in event && event.kind === 'write')
      pendingWrites.actions[event.type === 'pending' ? 'start' : 'end'](event.requestId)
  })
}
