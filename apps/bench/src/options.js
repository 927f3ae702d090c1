import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { contenders, isProbe, variants, workloadIds } from './plan.js'

/** Milliseconds of sampling, seconds before a process is stopped, and the most processes for one figure. */
export const LIMITS = { budget: 600, cap: 30, rounds: 7 }

/** Seconds for the restore workload, whose process also starts a browser and fills its storage. */
const BROWSER_CAP = 90

const usage = `Usage: npm run bench -- [options]

  -w, --workload a,b     ${workloadIds.join(', ')}
                         ("cliff" picks every probe)
  -c, --contender a,b    ${Object.keys(contenders).join(', ')}
  -v, --variant a,b      ${variants.join(', ')} (large is ten times the size)
  --size N               Posts, rows or crowd size, in place of each workload's own
  --budget MS            Time spent sampling each case
  --rounds N             The most processes for each side of a target
  --cap SECONDS          Time after which a process is stopped
  --cpu-prof DIR         Save a CPU profile of each case's sampling, and print its hottest functions
  --heap-snapshot DIR    Save a heap snapshot where each case reads the heap
  --json FILE            Save the results
  --from FILE            Report saved results, measuring nothing
  --write                Regenerate RESULTS.md, docs/performance.md and its chart, from a whole run`

function refuse(message) {
  console.error(`${message}\n\n${usage}`)
  process.exit(2)
}

function readFlags(args) {
  const text = { type: 'string' }
  const options = {
    workload: { ...text, short: 'w' },
    contender: { ...text, short: 'c' },
    variant: { ...text, short: 'v' },
    size: text,
    budget: text,
    cap: text,
    rounds: text,
    'cpu-prof': text,
    'heap-snapshot': text,
    json: text,
    from: text,
    write: { type: 'boolean' },
    help: { type: 'boolean', short: 'h' },
  }
  try {
    // pnpm passes on the `--` that npm removes.
    return parseArgs({ args: args.filter((arg) => arg !== '--'), options }).values
  } catch (error) {
    return refuse(error.message)
  }
}

export function parseOptions(args) {
  const flags = readFlags(args)
  if (flags.help) {
    console.log(usage)
    process.exit(0)
  }
  const picker = (flag, known) => {
    const picked = flags[flag]?.split(',')
    const unknown = picked?.find((name) => !known.includes(name))
    if (unknown !== undefined) refuse(`There is no ${flag} "${unknown}".`)
    return (name) => !picked || picked.includes(name)
  }
  const number = (flag) => {
    if (flags[flag] === undefined) return undefined
    if (!/^[1-9]\d*$/.test(flags[flag]))
      refuse(`--${flag} takes a whole number above 0, not "${flags[flag]}".`)
    return Number(flags[flag])
  }
  // A package script runs in its own folder; a path is meant from where the command was typed.
  const path = (flag) => flags[flag] && resolve(process.env.INIT_CWD ?? '.', flags[flag])

  const wantsWorkload = picker('workload', [...workloadIds, 'cliff'])
  const wantsVariant = picker('variant', variants)
  const wantsContender = picker('contender', Object.keys(contenders))
  const [size, budget, cap, rounds] = ['size', 'budget', 'cap', 'rounds'].map(number)
  const profiling = flags['cpu-prof'] || flags['heap-snapshot']
  const altering = [
    'workload',
    'contender',
    'variant',
    'size',
    'budget',
    'cap',
    'rounds',
    'cpu-prof',
    'heap-snapshot',
  ]
  const altered = altering.find((flag) => flag in flags)
  if (flags.write && altered)
    refuse(`--write publishes a whole, standard run, so it cannot go with --${altered}.`)

  return {
    wantsCase: ({ workload, variant, contenders }) =>
      (wantsWorkload(workload) || (isProbe({ workload }) && wantsWorkload('cliff'))) &&
      wantsVariant(variant) &&
      contenders.some(wantsContender),
    wantsContender,
    wantsBundles: wantsWorkload('size') && wantsVariant('base'),
    limits({ workload }) {
      // Time that was asked for is not taken back by the cap.
      const extra = (profiling ? 120 : 0) + Math.ceil(((budget ?? 0) * 3) / 1000)
      return {
        budget: budget ?? LIMITS.budget,
        cap: cap ?? (workload === 'restore' ? BROWSER_CAP : LIMITS.cap) + extra,
      }
    },
    rounds: rounds ?? (profiling ? 1 : LIMITS.rounds),
    size,
    complete: !altered,
    cpuProf: path('cpu-prof'),
    heapSnapshot: path('heap-snapshot'),
    json: path('json'),
    from: path('from'),
    write: flags.write,
  }
}
