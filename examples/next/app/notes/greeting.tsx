'use client'

import { useSuspenseResource } from 'restweave/react'
import { profile } from '@/lib/api'

/** Nothing loads this ahead. The server fetches it as it renders, and streams it with the HTML. */
export function Greeting() {
  return <h1>Hello, {useSuspenseResource(profile.view()).data.name}</h1>
}
