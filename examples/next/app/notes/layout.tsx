import { Suspense, type ReactNode } from 'react'
import { RestweaveProvider } from 'restweave/next'
import { getToken } from '@/lib/session'
import { signIn } from './actions'
import { Devtools } from './devtools'
import { Greeting } from './greeting'

async function Session({ children }: { children: ReactNode }) {
  return <RestweaveProvider options={{ clientArgs: [await getToken()] }}>{children}</RestweaveProvider>
}

export default function NotesLayout({ children }: { children: ReactNode }) {
  return (
    <Suspense fallback="Loading">
      <Session>
        <Suspense fallback={<h1>Hello</h1>}>
          <Greeting />
        </Suspense>
        {children}
        <Devtools />
        <form action={signIn}>
          <input name="user" aria-label="User" pattern="\w+" required /> <button>Sign in</button>
        </form>
      </Session>
    </Suspense>
  )
}
