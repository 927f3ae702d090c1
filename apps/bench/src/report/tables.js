import { baseOf, contenders, isProbe, peers } from '../plan.js'
import { measuresOf, peerWins, verdicts } from './compare.js'
import { formatBytes, formatCell, formatRatio } from './format.js'

/** A row for each measure, and a column for each of `ids` that has a result among them. */
export function figures(measures, ids = ['restweave', 'released', ...peers]) {
  const shown = ids.filter((id) => measures.some(({ results }) => results[id]))
  const rows = measures.map(({ title, results, metric }) => [
    title,
    ...shown.map((id) => formatCell(results[id], metric)),
  ])
  return [['Workload', ...shown.map((id) => contenders[id].name)], ...rows]
}

function targets(run) {
  const rows = verdicts(run).map(({ title, target, figure, processes, verdict }) => [
    title,
    target,
    figure,
    String(processes || '–'),
    verdict,
  ])
  return [['Workload', 'At most', 'Measured', 'Processes', 'Result'], ...rows]
}

function parsing(cases) {
  const rows = cases
    .filter(({ results }) => results['json-parse']?.time && results.restweave?.time)
    .map(({ title, results: { restweave, 'json-parse': parse } }) => [
      title,
      formatCell(parse, 'time'),
      formatRatio(restweave.time / parse.time),
    ])
  return [['Workload', 'JSON.parse of the response', 'Restweave ÷ JSON.parse'], ...rows]
}

/** Restweave on each large case, beside the same workload at its base size. */
function growth(cases) {
  const rows = cases
    .filter((large) => large.variant === 'large' && baseOf(cases, large))
    .map((large) => {
      const [from, to] = [baseOf(cases, large), large].map(({ results }) => results.restweave)
      const cells = (metric) => [
        formatCell(from, metric),
        formatCell(to, metric),
        from?.[metric] > 0 && to?.[metric] > 0 ? formatRatio(to[metric] / from[metric]) : '–',
      ]
      return [large.title, ...cells('time'), formatCell(large.results.released, 'time'), ...cells('heap')]
    })
  const times = ['Time at a tenth', 'Time', 'Growth', `Time of ${contenders.released.name}`]
  return [['Workload', ...times, 'Heap at a tenth', 'Heap', 'Growth'], ...rows]
}

function sizes(bundles) {
  const rows = bundles.map(({ name, bytes, imports }) => [
    name,
    bytes === undefined ? 'failed' : formatBytes(bytes),
    Object.values(imports).join(', '),
  ])
  return [['Library', 'Gzipped', 'Imports'], ...rows]
}

/** The report's sections. Each has a `title` and either `rows` (a header first) or `items`. */
export function reportTables(run) {
  const measures = measuresOf(run.cases)
  const of = (wanted) => measures.filter(({ variant }) => variant === wanted)
  return [
    { title: 'Targets', rows: targets(run) },
    { title: 'Medians', rows: figures(of('base')) },
    { title: 'Other data', rows: figures([...of('strings'), ...of('airports')]) },
    { title: 'Loading against parsing', rows: parsing(run.cases) },
    { title: 'Ten times the size', rows: growth(run.cases.filter((measured) => !isProbe(measured))) },
    { title: 'Cliff probes', rows: growth(run.cases.filter(isProbe)) },
    { title: 'Bundle size', rows: sizes(run.bundles) },
    { title: 'Where a peer wins', items: peerWins(measures, run.bundles) },
  ]
}

export function toMarkdown({ rows, items }) {
  if (items) return items.map((item) => `- ${item}`).join('\n') || 'Nowhere in this run.'
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)))
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n')
}

export const toText = (sections) =>
  sections
    .filter(({ rows, items }) => (rows ? rows.length > 1 : items.length > 0))
    .map((section) => `\n${section.title}\n\n${toMarkdown(section)}`)
    .join('\n')
