import type { Cache } from '@restweave/core'
import { DEV } from './dev.ts'
import { mountPanel, type DevtoolsOptions } from './mount.ts'

export type { DevtoolsOptions }

/**
 * Shows a panel for a cache, and returns the function that removes it. In a production build, and on a server,
 * it does nothing.
 *
 * @example mountDevtools(getDefaultCache())
 */
export const mountDevtools = (cache: Cache, options?: DevtoolsOptions): (() => void) =>
  DEV && typeof document !== 'undefined' ? mountPanel(cache, options) : () => {}
