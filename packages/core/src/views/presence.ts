import type { RequestReason } from '../store/events.ts'
import type { Store } from '../store/store.ts'

export type Return = 'refetchOnFocus' | 'refetchOnReconnect'

interface Present {
  returned(option: Return, reason: RequestReason): void
}

const audiences = new WeakMap<Store, { members: Set<Present>; stops: (() => void)[] }>()

/** Tells `member` when the page or the connection returns. The cache listens only while someone wants to know. */
export function enter(store: Store, member: Present): void {
  if (!audiences.has(store)) {
    const members = new Set<Present>()
    const toggles = [
      [store.host.focus, 'refetchOnFocus', 'focus'],
      [store.host.online, 'refetchOnReconnect', 'reconnect'],
    ] as const
    const stops = toggles.map(([toggle, option, reason]) =>
      toggle.subscribe(() => {
        if (toggle.get()) store.batch(() => members.forEach((present) => present.returned(option, reason)))
      }),
    )
    audiences.set(store, { members, stops })
  }
  audiences.get(store)!.members.add(member)
}

export const hasAudience = (store: Store): boolean => audiences.has(store)

export function leave(store: Store, member: Present): void {
  const { members, stops } = audiences.get(store)!
  members.delete(member)
  if (members.size) return
  audiences.delete(store)
  for (const stop of stops) stop()
}
