// npm builds a git dependency through `prepare`. pnpm calls `prepare` on every install in a checkout, where
// a build would only slow it down, and builds a git dependency through `prepack`.
import { startedByPnpm } from '../command.js'

if (!startedByPnpm) {
  const { build } = await import('tsdown')
  await build()
}
