import type { ReactNode } from 'react'
import { RestweaveProvider } from 'restweave/next'

export default function PublicLayout({ children }: { children: ReactNode }) {
  return <RestweaveProvider>{children}</RestweaveProvider>
}
