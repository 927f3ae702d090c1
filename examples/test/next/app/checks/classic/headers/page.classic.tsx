import { cookies } from 'next/headers'
import { redirect } from 'next/navigation'
import { createResource } from 'restweave'
import { createFetchClient } from 'restweave/fetch-client'

const client = createFetchClient({
  baseUrl: process.env.NEXT_PUBLIC_API_URL,
  headers: async () => ({ cookie: String(await cookies()) }),
  onUnauthorized: () => redirect('/'),
})
const own = createResource<{ id: number; title: string }>({ name: 'own', url: '/notes', client })

/** The client itself reads the user's cookies, and the default cache holds the answer. */
export default async function Page() {
  return <p>{(await own.list().load())[0].title}</p>
}
