import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { cpus, totalmem, type } from 'node:os'
import { join } from 'node:path'
import { launchOptions, NO_CHROMIUM } from '../../../scripts/chromium.js'
import { measureBundles } from './bundle-size.js'
import { parseOptions } from './options.js'
import { contenders, planCases } from './plan.js'
import { buildRelease, hasRelease, NO_RELEASE } from './release.js'
import { formatProgress } from './report/format.js'
import { writeDocs } from './report/page.js'
import { hottestFunctions } from './report/profile.js'
import { reportTables, toText } from './report/tables.js'
import { runCase, summarize } from './run-case.js'
import { DEADLINE, worthRepeating } from './schedule.js'

const options = parseOptions(process.argv.slice(2))

function outputFile(directory, { workload, variant }, contender, extension) {
  if (!directory) return undefined
  mkdirSync(directory, { recursive: true })
  return join(directory, `${workload}-${variant}-${contender}.${extension}`)
}

/** The processes so far of each case, by contender. */
const processes = new Map()

/** Runs one more process for each of `ids`, and brings their results up to date. */
async function runRound(measured, ids) {
  const { job, results } = measured
  const runs = processes.get(measured) ?? {}
  processes.set(measured, runs)
  console.error(measured.title)
  for (const contender of ids) {
    // A profile would show only the process that drives the browser.
    const inBrowser = measured.workload === 'restore'
    const cpuProfile = outputFile(!inBrowser && options.cpuProf, measured, contender, 'cpuprofile')
    const heapSnapshot = outputFile(options.heapSnapshot, measured, contender, 'heapsnapshot')
    if (inBrowser && !launchOptions.executablePath) results[contender] = { skipped: NO_CHROMIUM }
    else {
      runs[contender] ??= []
      runs[contender].push(
        await runCase({ job, contender, ...options.limits(measured), cpuProfile, heapSnapshot }),
      )
      results[contender] = summarize(runs[contender])
    }
    const result = results[contender]
    console.error(`  ${contenders[contender].name.padEnd(16)} ${formatProgress(result)}`)
    if (cpuProfile && result.time && !result.capped) console.error(hottestFunctions(cpuProfile))
  }
}

async function measureCases() {
  const cases = planCases(options.size)
    .filter(options.wantsCase)
    .map((planned) => ({ ...planned, results: {} }))
  for (const measured of cases) await runRound(measured, measured.contenders.filter(options.wantsContender))
  for (let round = 2; round <= options.rounds; round++)
    for (const measured of cases) {
      if (options.complete && process.uptime() > DEADLINE) return cases
      const ids = worthRepeating(measured, cases, round)
      if (ids.length > 0) await runRound(measured, ids)
    }
  return cases
}

async function measure() {
  if (options.wantsContender('released')) {
    if (!hasRelease()) {
      console.error(NO_RELEASE)
      process.exit(2)
    }
    buildRelease()
  }
  const cases = await measureCases()
  const bundles = options.wantsBundles ? await measureBundles(options.wantsContender) : []
  for (const { name, error } of bundles) if (error) console.error(`${name}'s bundle FAILED\n${error}`)
  const seconds = Math.round(process.uptime())
  console.error(`Measured in ${seconds} s`)
  const memory = Math.round(totalmem() / 2 ** 30)
  const machine = `${cpus()[0].model.trim()}, ${cpus().length} cores, ${memory} GiB, ${type()} ${process.arch}, Node ${process.versions.node}`
  return { machine, seconds, complete: options.complete, cases, bundles }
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
