// Code that forgets `.in(cache)`.
import { getDefaultCache } from 'restweave'
import { news, notes } from './api'

const cache = getDefaultCache()
const list = notes.list()

export async function readAll(token?: string | null) {
  const before = list.getState().data
  await notes.getApiHandlers({ value: token }).list()
  return JSON.stringify([before, await list.load(), await news.list().load(), cache.dehydrate()])
}
