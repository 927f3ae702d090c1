// All that this package needs of Next.js, so that it builds without it.
declare module 'next/navigation.js' {
  export function useServerInsertedHTML(render: () => import('react').ReactNode): void
}
