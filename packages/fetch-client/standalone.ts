// What a script tag gets as the global `Restweave`.
export * from '@restweave/core'
export * from './src/index.ts'
