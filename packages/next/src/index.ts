'use client'

export { Hydrate, type HydrateProps } from './hydrate.ts'
export { RestweaveProvider, type RestweaveProviderProps } from './provider.ts'
