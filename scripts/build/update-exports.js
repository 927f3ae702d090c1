// Writes out the conditions of each package's entries, and offers every entry from the root.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { packages, rootPackage } from '../workspace.js'
import { exportsOf } from './exports.js'

for (const one of [...packages, rootPackage]) {
  const manifest = { ...one.manifest, exports: exportsOf(one) }
  writeFileSync(join(one.dir, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
}
