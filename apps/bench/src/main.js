import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { cpus, totalmem, type } from 'node:os'
import { join } from 'node:path'
import { measureBundles } from './bundle-size.js'
import { parseOptions } from './options.js'
import { contenders, planCases } from './plan.js'
import { formatProgress } from './report/format.js'
import { writeDocs } from './report/page.js'
import { hottestFunctions } from './report/profile.js'
import { reportTables, toText } from './report/tables.js'
import { runCase, summarize } from './run-case.js'
import { inRunningOrder, PEER_DEADLINE, reasonToSkip, worthRepeating } from './schedule.js'

const options = parseOptions(process.argv.slice(2))

function outputFile(directory, { workload, variant }, contender, extension) {
  if (!directory) return undefined
  mkdirSync(directory, { recursive: true })
  return join(directory, `${workload}-${variant}-${contender}.${extension}`)
}

async function measureCase(planned, done) {
  const { budget, cap, rounds } = options.limits(planned)
  const profileOf = (contender) => outputFile(options.cpuProf, planned, contender, 'cpuprofile')
  const runs = {}
  const results = {}
  async function run(contender) {
    const cpuProfile = profileOf(contender)
    const heapSnapshot = outputFile(options.heapSnapshot, planned, contender, 'heapsnapshot')
    runs[contender] ??= []
    runs[contender].push(
      await runCase({ job: planned.job, contender, budget, cap, cpuProfile, heapSnapshot }),
    )
    results[contender] = summarize(runs[contender])
  }

  console.error(planned.title)
  for (const contender of planned.contenders.filter(options.wantsContender)) {
    const late = options.complete && process.uptime() > PEER_DEADLINE
    const skipped = reasonToSkip(planned, contender, { cap, late, done })
    if (skipped) results[contender] = { skipped }
    else await run(contender)
  }
  const repeated = worthRepeating(planned, results)
  for (let round = 1; round < rounds; round++) for (const contender of repeated) await run(contender)

  for (const [contender, result] of Object.entries(results)) {
    console.error(`  ${contenders[contender].name.padEnd(16)} ${formatProgress(result)}`)
    if (options.cpuProf && result.time && !result.capped)
      console.error(hottestFunctions(profileOf(contender)))
  }
  return { ...planned, results }
}

async function measure() {
  const plan = planCases(options.size).filter(options.wantsCase)
  const measured = new Map()
  for (const planned of inRunningOrder(plan)) {
    measured.set(planned, await measureCase(planned, [...measured.values()]))
  }
  const cases = plan.map((planned) => measured.get(planned))
  const bundles = options.wantsBundles ? await measureBundles(options.wantsContender) : []
  for (const { name, error } of bundles) if (error) console.error(`${name}'s bundle FAILED\n${error}`)
  console.error(`Measured in ${Math.round(process.uptime())} s`)
  const memory = Math.round(totalmem() / 2 ** 30)
  const machine = `${cpus()[0].model.trim()}, ${cpus().length} cores, ${memory} GiB, ${type()} ${process.arch}, Node ${process.versions.node}`
  return { machine, complete: options.complete, cases, bundles }
}

const run = options.from ? JSON.parse(readFileSync(options.from, 'utf8')) : await measure()
if (options.json) writeFileSync(options.json, JSON.stringify(run, null, 2))
console.log(toText(reportTables(run)))

const outcomes = [...run.cases.flatMap(({ results }) => Object.values(results)), ...run.bundles]
const failures = outcomes.filter(({ error }) => error).length
if (failures > 0) {
  console.error(`${failures} failed, as shown above.${options.write ? ' The docs were not written.' : ''}`)
  process.exitCode = 1
} else if (options.write && !run.complete) {
  console.error(`${options.from} holds only part of a run. The docs were not written.`)
  process.exitCode = 1
} else if (options.write) {
  await writeDocs(run)
}
