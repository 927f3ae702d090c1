'use server'

import { refresh } from 'next/cache'
import { cookies } from 'next/headers'
import { notes } from '@/lib/api'
import { getCache } from '@/lib/session'

export async function signIn(form: FormData) {
  const jar = await cookies()
  jar.set('user', String(form.get('user')))
}

export async function shout(id: number) {
  const api = notes.in(await getCache()).getApiHandlers()
  const { title } = await api.get(id)
  await api.patch(id, { title: title.toUpperCase() })
  refresh()
}
