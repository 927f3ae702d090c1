// What `--write` publishes: every table beside the benchmark, and in the manual the few figures to choose by.
import { readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { format, resolveConfig } from 'prettier'
import { LIMITS } from '../options.js'
import { contenders, peers } from '../plan.js'
import { RELEASE } from '../release.js'
import { drawChart } from './chart.js'
import { bytesOf, headlinesOf, verdicts } from './compare.js'
import { formatBytes, formatCell } from './format.js'
import { figures, reportTables, toMarkdown } from './tables.js'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const RESULTS = path('../../RESULTS.md')
const PAGE = path('../../../../docs/performance.md')
const CHART = path('../../../../docs/performance.svg')

function tally(run) {
  const all = verdicts(run)
  const count = (wanted) => all.filter(({ verdict }) => verdict === wanted).length
  const unmeasured = count('not measured') ? `, and did not measure ${count('not measured')}` : ''
  return `Of the project's ${all.length} targets, this run met ${count('met')} and missed ${count('missed')}${unmeasured}.`
}

function resultsPage(run) {
  const { devDependencies } = JSON.parse(readFileSync(path('../../package.json'), 'utf8'))
  const versions = peers
    .flatMap((id) => contenders[id].packages)
    .map((name) => `\`${name}\` ${devDependencies[name]}`)
  const facts = [
    `Machine: ${run.machine}.`,
    `Peers: ${versions.join(', ')}.`,
    `Release ${RELEASE.version} is commit ${RELEASE.commit.slice(0, 7)}.`,
    `A process samples for ${LIMITS.budget} ms. The run took ${run.seconds} s.`,
  ]
  return [
    '# Benchmark results',
    '`npm run bench -- --write` generates this page from one run. [The method](README.md) says what is timed and how to read the tables.',
    toMarkdown({ items: facts }),
    tally(run),
    ...reportTables(run).flatMap((section) => [`## ${section.title}`, toMarkdown(section)]),
  ].join('\n\n')
}

/** What stands between each pair of markers in the manual's page. */
function manualSections(run) {
  const shown = ['restweave', ...peers]
  const sizes = shown.map((id) => formatBytes(bytesOf(run.bundles, id)))
  const [size] = verdicts({ cases: [], bundles: run.bundles })
  const { title, results } = run.cases.find(({ workload }) => workload === 'restore')
  return {
    figures: [
      toMarkdown({ rows: figures(headlinesOf(run.cases), shown) }),
      `The machine was: ${run.machine}. ${tally(run)}`,
    ].join('\n\n'),
    restore: toMarkdown({
      rows: [
        ['Workload', 'Restweave'],
        [title, formatCell(results.restweave, 'time')],
      ],
    }),
    sizes: [
      toMarkdown({ rows: [shown.map((id) => contenders[id].name), sizes] }),
      `The project's target is at most ${size.target}, and it is ${size.verdict}.`,
    ].join('\n\n'),
  }
}

function replaceSection(page, [name, content]) {
  const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`]
  const [start, end] = [page.indexOf(open), page.indexOf(close)]
  if (start < 0 || end < start) throw new Error(`${PAGE} has no ${open} followed by ${close}`)
  return `${page.slice(0, start)}${open}\n\n${content}\n\n${page.slice(end)}`
}

const writeMarkdown = async (file, text) =>
  writeFileSync(file, await format(text, { ...(await resolveConfig(file)), filepath: file }))

export async function writeDocs(run) {
  const page = Object.entries(manualSections(run)).reduce(replaceSection, readFileSync(PAGE, 'utf8'))
  await writeMarkdown(RESULTS, resultsPage(run))
  await writeMarkdown(PAGE, page)
  writeFileSync(CHART, drawChart(run))
}
