// Runs the simulations as one bundle in plain Node, without the test runner's transform.
// Usage: npm run simulate -- [runs] [seed] [options]
//   --only <name>     races, writes, paging or offline, which then gets all the runs
//   --from <n>        skips a seed's first n schedules, to go on after a failure or to share a run between cores
//   --fixed <json>    pins settings that each run would draw, such as '{"answers":"empty"}'
//   --replay <json>   with --only, plays the schedule that a failure printed, and prints each request
//   --source <dir>    tests the source of another checkout
import { randomInt } from 'node:crypto'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import { build } from 'esbuild'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    fixed: { type: 'string' },
    from: { type: 'string' },
    only: { type: 'string' },
    source: { type: 'string' },
    replay: { type: 'string' },
  },
})

function integer(name, text) {
  if (/^\d+$/.test(text)) return Number(text)
  throw new Error(`${name} must be a whole number, and is ${text}`)
}

const runs = integer('The number of runs', positionals[0] ?? process.env.SIMULATION_RUNS ?? 100_000)
const seed = integer('The seed', positionals[1] ?? process.env.SIMULATION_SEED ?? randomInt(2 ** 31))
const from = integer('--from', values.from ?? 0)
const core = resolve(values.source ?? join(import.meta.dirname, '../../../..'), 'packages/core/src')
console.log(`SIMULATION_SEED=${seed}`)

/** The check for leftovers reads internals, which may be elsewhere in another checkout. */
const withoutLeftovers = {
  name: 'without-leftovers',
  setup: (bundler) =>
    bundler.onLoad({ filter: /leftovers\.ts$/ }, () => ({
      contents: 'export function checkNothingLeft() {}',
    })),
}

const directory = await mkdtemp(join(tmpdir(), 'restweave-simulation-'))
const outfile = join(directory, 'main.mjs')
await build({
  entryPoints: [join(import.meta.dirname, 'main.ts')],
  outfile,
  bundle: true,
  platform: 'node',
  format: 'esm',
  plugins: values.source ? [withoutLeftovers] : [],
  alias: {
    '@restweave/core': join(core, 'index.ts'),
    '@restweave/core/persist': join(core, 'persist/index.ts'),
  },
})
const { main } = await import(pathToFileURL(outfile))
await rm(directory, { recursive: true })
const [fixed, replay] = [values.fixed, values.replay].map((text) => text && JSON.parse(text))
process.exitCode = (await main({ ...values, runs, seed, from, fixed, replay })) ? 0 : 1
