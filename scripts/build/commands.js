import { relative } from 'node:path'
import { readPackage } from '../workspace.js'

/** The build of the `bin` of the package in `dir`. It runs only in Node, and nothing imports it. */
export const commands = (dir) => {
  const { manifest, sources } = readPackage(dir)
  const root = relative(dir, sources)
  return {
    entry: Object.values(manifest.bin).map((target) => target.replace(/^\.\/dist(.*)\.js$/, `${root}$1.ts`)),
    root,
    unbundle: true,
    platform: 'node',
    fixedExtension: false,
    dts: false,
    deps: { onlyBundle: [] },
    report: false,
    failOnWarn: true,
    checks: { pluginTimings: false },
  }
}
