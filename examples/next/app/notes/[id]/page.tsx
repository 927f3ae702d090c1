import { notFound } from 'next/navigation'
import { RestError } from 'restweave'
import { Hydrate } from 'restweave/next'
import { notes } from '@/lib/api'
import { getCache } from '@/lib/session'
import { Note } from './note'

export default async function NotePage({ params }: { params: Promise<{ id: string }> }) {
  const { id } = await params
  const cache = await getCache()
  try {
    await notes.item(id).in(cache).load()
  } catch (error) {
    if (error instanceof RestError && error.status === 404) notFound()
    throw error
  }
  return (
    <Hydrate snapshot={cache.dehydrate()}>
      <Note id={id} />
    </Hydrate>
  )
}
