// Runs one app on the packed packages, with the oldest and the newest majors of React and Pinia that they accept.
import { pack } from '../pack.js'
import { packages } from '../workspace.js'
import { appSource, currentPeers, oldestMajors, runBindingsApp } from './bindings-app.js'
import { createProject } from './project.js'

// The others would bring their frameworks with them, and have checks of their own.
const used = packages.filter(({ manifest }) => appSource.includes(`'${manifest.name}'`))
const tarballs = await Promise.all(used.map(pack))

for (const peers of [oldestMajors, currentPeers]) {
  await runBindingsApp(await createProject([...tarballs, ...peers]))
  console.log(`The bindings run on ${peers.filter((spec) => /^(react|pinia)@/.test(spec)).join(' and ')}`)
}
