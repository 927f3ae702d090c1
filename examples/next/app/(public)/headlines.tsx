'use client'

import { useResource } from 'restweave/react'
import { news } from '@/lib/api'

export function Headlines() {
  const { data = [] } = useResource(news.list())
  return data.map(({ id, title }) => <h2 key={id}>{title}</h2>)
}
