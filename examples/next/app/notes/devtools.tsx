'use client'

import { useEffect } from 'react'
import { mountDevtools } from 'restweave/devtools'
import { useCache } from 'restweave/react'

/** Shows the panel for the provider's cache. A production build leaves it out. */
export function Devtools() {
  const cache = useCache()
  useEffect(() => mountDevtools(cache), [cache])
  return null
}
