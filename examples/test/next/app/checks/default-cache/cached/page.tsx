import { notes } from '@/lib/api'
import { readAll } from '../read'

async function readForEveryone() {
  'use cache'
  return JSON.stringify(notes.getState())
}

export default async function Page() {
  return <p>{`${await readAll()} shared: ${await readForEveryone()}`}</p>
}
