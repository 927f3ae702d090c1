import type { NextConfig } from 'next'

export default { reactCompiler: true, cacheComponents: true, partialPrefetching: true } satisfies NextConfig
