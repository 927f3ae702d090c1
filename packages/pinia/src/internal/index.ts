// For @restweave/nuxt, which is released in step with this package. Nothing here is public API.
export { FRAMEWORK, type Framework } from '../plugin.ts'
export { sessionIfAny } from '../session.ts'
