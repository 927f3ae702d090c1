import type { NextConfig } from 'next'

// The same app is built twice: as the example has it, and without `cacheComponents`.
const classic: NextConfig = {
  cacheComponents: false,
  partialPrefetching: false,
  experimental: { useCache: true },
  distDir: '.next-classic',
  pageExtensions: ['classic.tsx', 'tsx', 'ts'],
}

export default {
  reactCompiler: true,
  cacheComponents: true,
  partialPrefetching: true,
  ...(process.env.CLASSIC && classic),
} satisfies NextConfig
