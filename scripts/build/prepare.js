// npm builds a git dependency through `prepare`, which it calls twice. pnpm calls it on every install in a
// checkout, where a build would only slow it down, and builds a git dependency through `prepack`.
import { existsSync } from 'node:fs'
import { startedByPnpm } from '../command.js'
import { rootPackage } from '../workspace.js'

if (!startedByPnpm && !rootPackage.entries.every(({ types }) => existsSync(types))) {
  const { build } = await import('tsdown')
  await build()
}
