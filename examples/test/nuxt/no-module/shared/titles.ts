import { createCache, createResource, shape } from 'restweave'
import { createFetchClient } from 'restweave/fetch-client'

export async function loadTitles(baseUrl: string) {
  const client = createFetchClient({ baseUrl })
  const schema = shape<{ id: number; title: string }>()
  const view = createResource({ name: 'news', url: '/news', client, schema, cache: createCache() }).list()
  await view.load()
  return view.getState().data?.map(({ title }) => title)
}
