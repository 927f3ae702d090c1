'use client'

import { useSuspenseResource } from 'restweave/react'
import { news, notes } from '@/lib/api'

export const Title = () => <h2>{useSuspenseResource(news.list()).data[0].title}</h2>

export const First = () => <h3>{useSuspenseResource(notes.item(1)).data.title}</h3>
