// Usage: node run.js [development|production]
// Bundles app/ with Metro against the packed packages, for development and for production, and runs each on Hermes.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { getDefaultConfig, mergeConfig } from '@react-native/metro-config'
import Metro from 'metro'

const here = import.meta.dirname
const binaries = { linux: 'linux64-bin', darwin: 'osx-bin', win32: 'win64-bin' }[process.platform]
const engine = join(here, 'node_modules/hermes-engine-cli', binaries, 'hermes')
const compiler = join(here, 'node_modules/hermes-compiler/hermesc', binaries, 'hermesc')

const config = mergeConfig(getDefaultConfig(here), {
  reporter: { update() {} },
  maxWorkers: 1,
  watchFolders: [here],
  resolver: { useWatchman: false },
  serializer: { getModulesRunBeforeMainModule: () => [], getPolyfills: () => [join(here, 'app/engine.js')] },
})

mkdirSync(join(here, 'dist'), { recursive: true })
for (const mode of process.argv[2] ? [process.argv[2]] : ['development', 'production']) {
  const out = join(here, 'dist', `${mode}.js`)
  const dev = mode === 'development'
  await Metro.runBuild(config, { entry: 'app/index.js', platform: 'android', dev, minify: !dev, out })
  // React Native's own Hermes ships only as a compiler, which at least shows that it accepts the bundle.
  execFileSync(compiler, ['-w', '-emit-binary', '-out', `${out}.hbc`, out], { stdio: 'inherit' })
  const { status, stdout, stderr } = spawnSync(engine, ['-w', out], { encoding: 'utf8' })
  console.log(`${mode}\n${stdout}${stderr}`)
  if (status !== 0 || /^unhandled/m.test(stdout) || !/^all \d+ passed$/m.test(stdout)) process.exitCode = 1
}
