import assert from 'node:assert/strict'
import { copyFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { current } from './project.js'
import { startServer } from './server.js'

export const appSource = readFileSync(join(import.meta.dirname, 'app/main.tsx'), 'utf8')

const others = ['vue', 'redux', 'rxjs', 'axios', 'happy-dom'].map(current)

export const currentPeers = [
  ...['react', 'react-dom', '@types/react', '@types/react-dom', 'pinia', '@vue/devtools-api'].map(current),
  ...others,
]

export const oldestMajors = [
  'react@18.3.1',
  'react-dom@18.3.1',
  '@types/react@18',
  '@types/react-dom@18',
  'pinia@3.0.4',
  ...others,
]

/** Type-checks and runs app/main.tsx in a project. `rename` maps each import to its installed name. */
export const runBindingsApp = async (project, rename = (specifier) => specifier) => {
  const server = await startServer()
  copyFileSync(join(import.meta.dirname, 'app/dom.js'), join(project.dir, 'dom.js'))
  const source = appSource
    .replaceAll(/@restweave\/[\w/-]+/g, rename)
    .replace('http://localhost:3000', server.url)
  const output = await project.compileAndRun('main.tsx', source)

  const everywhere = (name) => ({ react: name, vue: name, pinia: name, redux: name, rxjs: name })
  assert.deepEqual(
    output
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
    [everywhere('Ada'), everywhere('Grace')],
  )
  assert.deepEqual(server.rows().users, [{ id: 1, name: 'Grace' }])
}
