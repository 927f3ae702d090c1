import { RestError, type Snapshot } from '@restweave/core'
import { receiverOf } from '@restweave/core/internal'
import { useCache } from '@restweave/react'
import { HtmlContext } from '@restweave/react/internal'
import { useContext, useSyncExternalStore, type ReactNode } from 'react'
import { Page, receive } from './page.ts'

/** Props of {@link Hydrate}. */
export interface HydrateProps {
  /** What `cache.dehydrate()` gave in a Server Component, after loading. */
  snapshot: Snapshot
  children?: ReactNode
}

const subscribeToNothing = () => (): void => {}

/** Whether this render makes HTML or hydrates it. React says so only by which of two functions it calls. */
function useIsInHtml(): boolean {
  let isInHtml = false
  useSyncExternalStore(
    subscribeToNothing,
    () => null,
    () => ((isInHtml = true), null),
  )
  return isInHtml
}

/**
 * Puts what a Server Component loaded in the provider's cache, before its children render. Newer data replaces
 * older, whichever side read it. Where that is in doubt, the browser reads again.
 *
 * @example <Hydrate snapshot={cache.dehydrate()}><Posts /></Hydrate>
 */
export function Hydrate({ snapshot, children }: HydrateProps): ReactNode {
  const cache = useCache()
  const html = useContext(HtmlContext)
  const isInHtml = useIsInHtml()
  if (!snapshot) throw new RestError('invalid', '<Hydrate> needs a `snapshot`, from cache.dehydrate()')
  if (typeof window === 'undefined') cache.hydrate(snapshot)
  else if (html instanceof Page && html.cache === cache) html.hydrate(snapshot, isInHtml)
  else receive(receiverOf(cache), snapshot)
  return children
}
