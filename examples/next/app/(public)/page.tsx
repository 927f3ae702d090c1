import { createCache } from 'restweave'
import { Hydrate } from 'restweave/next'
import { news } from '@/lib/api'
import { Headlines } from './headlines'

async function loadNews() {
  'use cache'
  const cache = createCache()
  await news.list().in(cache).load()
  return cache.dehydrate()
}

/** Prerendered. The browser shows the news of the build at once, and then reads today's. */
export default async function NewsPage() {
  return (
    <Hydrate snapshot={await loadNews()}>
      <Headlines />
    </Hydrate>
  )
}
