import { clashListeners } from '@restweave/core/internal'

interface Hot {
  on(event: 'vite:beforeUpdate' | 'vite:afterUpdate', listener: () => void): void
}

/** A resource whose URL was edited cannot take over its old table, so the hot update gives way to a reload. */
export function reloadOnClash(hot: Hot): void {
  const reload = (): void => location.reload()
  hot.on('vite:beforeUpdate', () => clashListeners.add(reload))
  // Two resources that really share a name must not reload the page for ever.
  hot.on('vite:afterUpdate', () => clashListeners.delete(reload))
}
