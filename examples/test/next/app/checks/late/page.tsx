import { Suspense } from 'react'
import { RestweaveProvider } from 'restweave/next'
import { getToken } from '@/lib/session'
import { First, Late, Title } from './parts'

export default async function Page() {
  return (
    <RestweaveProvider options={{ clientArgs: [await getToken()] }}>
      <Title />
      <Suspense>
        <First />
      </Suspense>
      <Suspense fallback={<p>Waiting</p>}>
        <Late />
      </Suspense>
    </RestweaveProvider>
  )
}
