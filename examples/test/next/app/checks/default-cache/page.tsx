import { redirect } from 'next/navigation'
import { readAll } from './read'

async function act() {
  'use server'
  redirect(`/checks/default-cache?read=${encodeURIComponent(await readAll())}`)
}

export default async function Page() {
  return (
    <form action={act}>
      <p>{await readAll()}</p>
      <button>Act</button>
    </form>
  )
}
