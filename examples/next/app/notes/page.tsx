import { Hydrate } from 'restweave/next'
import { notes } from '@/lib/api'
import { getCache } from '@/lib/session'
import { NoteList } from './note-list'

export default async function NotesPage() {
  const cache = await getCache()
  await notes.list().in(cache).load()
  return (
    <Hydrate snapshot={cache.dehydrate()}>
      <NoteList />
    </Hydrate>
  )
}
