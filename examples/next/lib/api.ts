// Declared once, for the server and the browser.
import { createEndpoint, createResource, shape } from 'restweave'
import { createFetchClient } from 'restweave/fetch-client'

export const client = createFetchClient({
  baseUrl: process.env.NEXT_PUBLIC_API_URL ?? 'http://127.0.0.1:4000',
  headers: (token?: string) => ({ ...(token && { authorization: `Bearer ${token}` }) }),
})

const schema = shape<{ id: number; title: string }>()

export const news = createResource({ name: 'news', url: '/news', client, schema })
export const notes = createResource({ name: 'notes', url: '/notes', client, schema })
export const profile = createEndpoint<{ name: string }>({ name: 'profile', url: '/profile', client })
