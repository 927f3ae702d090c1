'use client'

import { useSuspenseResource } from 'restweave/react'
import { notes } from '@/lib/api'

export function Note({ id }: { id: string }) {
  return <h2>{useSuspenseResource(notes.item(id)).data.title}</h2>
}
