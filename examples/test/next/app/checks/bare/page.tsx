import { createCache, createResource } from 'restweave'
import { createFetchClient } from 'restweave/fetch-client'
import { RestweaveProvider } from 'restweave/next'
import { Headlines } from '../../(public)/headlines'

const client = createFetchClient({ baseUrl: process.env.NEXT_PUBLIC_API_URL, init: { cache: 'force-cache' } })
const cached = createResource<{ id: number; title: string }>({ name: 'cached', url: '/news', client })

/** Prerendered, with no `'use cache'` to hide the clock. */
export default async function Page() {
  const [own] = await cached.list().in(createCache()).load()
  const [shared] = await cached.list().load()
  return (
    <>
      <p>{`${own.title}, ${shared.title}`}</p>
      <Headlines />
      <RestweaveProvider>
        <Headlines />
      </RestweaveProvider>
    </>
  )
}
