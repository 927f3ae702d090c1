import { Suspense, type ReactNode } from 'react'

export default function ChecksLayout({ children }: { children: ReactNode }) {
  return <Suspense>{children}</Suspense>
}
