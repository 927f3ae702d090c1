import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '../command.js'
import { scratchFolder } from '../pack.js'
import { rootPackage } from '../workspace.js'

/** `name@version`, at the version that this workspace is developed with. */
export const current = (name) => `${name}@${rootPackage.manifest.devDependencies[name]}`

// pnpm's NODE_PATH would let a project find the workspace's packages.
export const env = { ...process.env, NODE_PATH: '' }

/** Installs `specs` with plain npm into an empty folder outside the checkout, as a user would. */
export const createProject = async (specs) => {
  const dir = scratchFolder()
  const write = (name, text) => writeFileSync(join(dir, name), text)
  const node = (...args) => run(process.execPath, args, { cwd: dir, env, timeout: 180_000 })

  write('package.json', JSON.stringify({ private: true, type: 'module' }))
  const install = (more) =>
    run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...more], { cwd: dir, env })
  await install([current('typescript'), current('@types/node'), ...specs])

  /** Compiles a program strictly, the installed declarations too, runs it, and returns what it printed. */
  const compileAndRun = async (name, source) => {
    write(name, source)
    const compilerOptions = {
      strict: true,
      module: 'NodeNext',
      target: 'ES2022',
      jsx: 'react-jsx',
      types: ['node'],
      skipDefaultLibCheck: true,
    }
    write('tsconfig.json', JSON.stringify({ compilerOptions, files: [name] }))
    await node('node_modules/typescript/bin/tsc')
    return node(name.replace(/\.tsx?$/, '.js'))
  }

  return { dir, install, compileAndRun }
}
