import { readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { format, resolveConfig } from 'prettier'
import { LIMITS } from '../options.js'
import { contenders } from '../plan.js'
import { PEER_DEADLINE } from '../schedule.js'
import { drawChart } from './chart.js'
import { reportTables, toMarkdown } from './tables.js'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const PAGE = path('../../../../docs/performance.md')
const CHART = path('../../../../docs/performance.svg')

function describeRun({ machine }) {
  const { devDependencies } = JSON.parse(readFileSync(path('../../package.json'), 'utf8'))
  const versions = Object.values(contenders)
    .flatMap(({ packages = [] }) => packages)
    .map((name) => `\`${name}\` ${devDependencies[name]}`)
  const { base, other } = LIMITS
  return [
    `- Machine: ${machine}.`,
    `- Peers: ${versions.join(', ')}.`,
    `- Sampling time and cap: ${base.budget} ms and ${base.cap} s at the base size and for the probes, ${other.budget} ms and ${other.cap} s otherwise.`,
    `- Processes at the base size, for Restweave and each close peer: ${base.rounds}.`,
    `- Deadline for starting a peer on other data or at ten times the size: ${PEER_DEADLINE} s into the run.`,
  ].join('\n')
}

function replaceSection(page, name, content) {
  const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`]
  const [start, end] = [page.indexOf(open), page.indexOf(close)]
  if (start < 0 || end < start) throw new Error(`${PAGE} has no ${open} followed by ${close}`)
  return `${page.slice(0, start)}${open}\n\n${content}\n\n${page.slice(end)}`
}

/** Redraws the chart, and replaces what stands between the markers of the performance page. */
export async function writeDocs(run) {
  let page = replaceSection(readFileSync(PAGE, 'utf8'), 'machine', describeRun(run))
  for (const [name, section] of Object.entries(reportTables(run))) {
    page = replaceSection(page, name, toMarkdown(section))
  }
  writeFileSync(PAGE, await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }))
  writeFileSync(CHART, drawChart(run))
}
