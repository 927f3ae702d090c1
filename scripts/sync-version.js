// Changesets versions the workspace's packages but not its root, which is released with them.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { packages, root, rootPackage } from './workspace.js'

const manifest = { ...rootPackage.manifest, version: packages[0].manifest.version }
writeFileSync(join(root, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
