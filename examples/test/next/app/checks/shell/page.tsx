import { Suspense } from 'react'
import { Hydrate, RestweaveProvider } from 'restweave/next'
import { notes } from '@/lib/api'
import { getCache } from '@/lib/session'
import { First, Title } from './parts'

async function Own() {
  const cache = await getCache()
  await notes.item(1).in(cache).load()
  return (
    <Hydrate snapshot={cache.dehydrate()}>
      <First />
    </Hydrate>
  )
}

export default function Page() {
  return (
    <RestweaveProvider>
      <Suspense>
        <Title />
      </Suspense>
      <Suspense>
        <Own />
      </Suspense>
    </RestweaveProvider>
  )
}
