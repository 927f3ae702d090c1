'use client'

import { useResource, useSuspenseResource } from 'restweave/react'
import { news, notes } from '@/lib/api'

export const Title = () => <h2>{useResource(news.list()).data?.[0]?.title ?? 'No news yet'}</h2>

export const First = () => <h3>{useSuspenseResource(notes.item(1, { poll: 200 })).data.title}</h3>

export function Late() {
  useSuspenseResource(notes.item(2))
  return (
    <section>
      <Title />
      <First />
    </section>
  )
}
