import { createResource } from 'restweave'
import { createFetchClient } from 'restweave/fetch-client'

const client = createFetchClient({ baseUrl: process.env.NEXT_PUBLIC_API_URL, init: { cache: 'no-store' } })
const live = createResource<{ id: number; title: string }>({ name: 'live', url: '/news', client })

/** Next learns that this page is dynamic by an error that its `fetch` throws. */
export default async function Page() {
  return <p>{(await live.list().load())[0].title}</p>
}
