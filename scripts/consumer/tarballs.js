// Runs the README's first example on the packed core and fetch client, with no framework installed.
import { pack } from '../pack.js'
import { packages, toRootSpecifier } from '../workspace.js'
import { createProject } from './project.js'
import { runReadmeExample } from './readme-example.js'

const needed = packages.filter(({ manifest }) => /\/(core|fetch-client)$/.test(manifest.name))
const project = await createProject(await Promise.all(needed.map(pack)))

await runReadmeExample(project, (source) =>
  needed
    .flatMap(({ entries }) => entries)
    .reduce(
      (text, { specifier }) => text.replaceAll(`from '${toRootSpecifier(specifier)}'`, `from '${specifier}'`),
      source,
    ),
)
console.log("The README's example runs on the packed packages")
