// Declared once, for the server and the browser.
import { createEndpoint, createResource, shape } from 'restweave'
import { createFetchClient } from 'restweave/fetch-client'

export const client = createFetchClient({
  baseUrl: '/api',
  headers: (token?: { value?: string | null }) => ({
    ...(token?.value && { authorization: `Bearer ${token.value}` }),
  }),
})

const schema = shape<{ id: number; title: string }>()

export const news = createResource({ name: 'news', url: '/news', client, schema })
export const notes = createResource({ name: 'notes', url: '/notes', client, schema })
export const profile = createEndpoint<{ name: string; pinnedId: number }>({
  name: 'profile',
  url: '/profile',
  client,
})
