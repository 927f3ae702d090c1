// Code that forgets `.in(cache)`, and imports nothing from restweave/next.
import { cookies } from 'next/headers'
import { getDefaultCache } from 'restweave'
import { news, notes } from '@/lib/api'

const cache = getDefaultCache()
const list = notes.list()
const { list: listNews } = news.getApiHandlers()

export async function readAll() {
  const token = (await cookies()).get('user')?.value
  const before = list.getState().data
  await notes.getApiHandlers(token).list()
  return JSON.stringify([
    before,
    await list.load(),
    notes.getResource(1),
    await listNews(),
    cache.dehydrate(),
  ])
}
