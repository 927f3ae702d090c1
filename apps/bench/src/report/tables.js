import { SIZE_TARGET } from '../bundle-size.js'
import { contenders } from '../plan.js'
import { compare, measuresOf, peerWins, sizeVerdict } from './compare.js'
import { formatBytes, formatCell, formatRatio } from './format.js'

const libraries = Object.keys(contenders).filter((id) => !contenders[id].yardstick)
const names = libraries.map((id) => contenders[id].name)

function figures(measures) {
  const rows = measures.map(({ title, results, metric }) => [
    title,
    ...libraries.map((id) => formatCell(results[id], metric)),
  ])
  return [['Workload', ...names], ...rows]
}

function targets(measures, bundles) {
  const rows = measures.flatMap((measure) => {
    const outcome = compare(measure)
    if (!outcome) return []
    return [[measure.title, measure.target.text, outcome.peer, formatRatio(outcome.ratio), outcome.verdict]]
  })
  const verdict = sizeVerdict(bundles)
  if (verdict) rows.push(['Bundle size', `At most ${formatBytes(SIZE_TARGET)}`, '–', '–', verdict])
  return [['Workload', 'Target', 'Compared with', 'Peer ÷ Restweave', 'Result'], ...rows]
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

/** Each large case with the same workload at its base size. */
const pairs = (cases) =>
  cases
    .filter(({ variant }) => variant === 'large')
    .map((large) => [
      cases.find(({ workload, variant }) => workload === large.workload && variant === 'base'),
      large,
    ])
    .filter(([base]) => base)

function factor(base, large, id, metric) {
  const [from, to] = [base, large].map(({ results }) => results[id]?.[metric])
  if (from > 0 && to > 0) return formatRatio(to / from)
  return from > 0 ? formatCell(large.results[id], metric) : '–'
}

function growth(cases, metric) {
  const rows = pairs(cases)
    .map(([base, large]) => [
      base.title,
      `${metric === 'time' ? base.work : 10}×`,
      ...libraries.map((id) => factor(base, large, id, metric)),
    ])
    .filter((row) => row.slice(2).some((cell) => cell !== '–'))
  return [['Ten times the size of', metric === 'time' ? 'Work' : 'Data', ...names], ...rows]
}

function cliffs(cases) {
  const rows = pairs(cases).map(([base, large]) => [
    large.title,
    ...['time', 'heap'].flatMap((metric) => [
      formatCell(base.results.restweave, metric),
      formatCell(large.results.restweave, metric),
      factor(base, large, 'restweave', metric),
    ]),
  ])
  return [['Probe', 'Time at a tenth', 'Time', 'Growth', 'Heap at a tenth', 'Heap', 'Growth'], ...rows]
}

function sizes(bundles) {
  const rows = bundles.map(({ name, bytes, imports }) => [
    name,
    bytes === undefined ? 'failed' : formatBytes(bytes),
    Object.values(imports).join(', '),
  ])
  return [['Library', 'Gzipped', 'Imports'], ...rows]
}

/** The report's sections by name. Each has a `title` and either `rows` (a header first) or `items`. */
export function reportTables(run) {
  const compared = run.cases.filter(({ target }) => target)
  const measures = (...wanted) => measuresOf(compared.filter(({ variant }) => wanted.includes(variant)))
  return {
    figures: { title: 'Medians', rows: figures(measures('base')) },
    data: { title: 'Other data', rows: figures([...measures('strings'), ...measures('airports')]) },
    large: { title: 'Ten times the size', rows: figures(measures('large')) },
    'time-growth': { title: 'Growth of time', rows: growth(compared, 'time') },
    'heap-growth': { title: 'Growth of memory', rows: growth(compared, 'heap') },
    parsing: { title: 'Loading against parsing', rows: parsing(compared) },
    cliffs: { title: 'Cliff probes', rows: cliffs(run.cases.filter(({ target }) => !target)) },
    sizes: { title: 'Bundle size', rows: sizes(run.bundles) },
    wins: { title: 'Where a peer wins', items: peerWins(run) },
    targets: { title: 'Targets', rows: targets(measures('base'), run.bundles) },
  }
}

export function toMarkdown({ rows, items }) {
  if (items) return items.map((item) => `- ${item}`).join('\n') || 'Nowhere in this run.'
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)))
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n')
}

export const toText = (sections) =>
  Object.values(sections)
    .filter(({ rows, items }) => (rows ? rows.length > 1 : items.length > 0))
    .map((section) => `\n${section.title}\n\n${toMarkdown(section)}`)
    .join('\n')
