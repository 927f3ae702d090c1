'use client'

// For @restweave/next, which is released in step with this package. Nothing here is public API.
export { HtmlContext, type Html } from '../html.ts'
export { duringRender } from '../reader.ts'
