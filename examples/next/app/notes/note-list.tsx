'use client'

import Link from 'next/link'
import { useRouter } from 'next/navigation'
import { useApi, useMutation, useSuspenseResource } from 'restweave/react'
import { notes } from '@/lib/api'
import { shout } from './actions'

export function NoteList() {
  const { data } = useSuspenseResource(notes.list())
  const api = useApi(notes)
  const star = useMutation((id: number, title: string) => api.patch(id, { title: `${title} ★` }))
  const router = useRouter()
  return (
    <>
      <ul aria-busy={star.isPending}>
        {data.map(({ id, title }) => (
          <li key={id}>
            <Link href={`/notes/${id}`}>{title}</Link>{' '}
            <button onClick={() => star.mutate(id, title)}>Star in the browser</button>{' '}
            <button onClick={() => shout(id)}>Shout on the server</button>
          </li>
        ))}
      </ul>
      {star.error && <p role="alert">{star.error.message}</p>}
      <button onClick={() => router.refresh()}>Refresh</button>
    </>
  )
}
