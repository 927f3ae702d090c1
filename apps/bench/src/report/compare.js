import { SIZE_TARGET } from '../bundle-size.js'
import { baseOf, contenders, isProbe, peers } from '../plan.js'
import { formatBytes, formatRatio, formatValue } from './format.js'

const titleOf = ({ title }, metric) => (metric === 'heap' ? title.replace(/^Load/, 'Heap held for') : title)

/** The rows of the report: each workload's time, and the heap that a load leaves. */
export const measuresOf = (cases) =>
  cases
    .filter((measured) => !isProbe(measured))
    .flatMap((measured) =>
      (measured.workload === 'load' ? ['time', 'heap'] : ['time']).map((metric) => ({
        ...measured,
        title: titleOf(measured, metric),
        metric,
      })),
    )

/** The measures at the base size that some peer has too. */
export const headlinesOf = (cases) =>
  measuresOf(cases).filter(({ variant, results }) => variant === 'base' && peers.some((id) => results[id]))

/** Restweave's figure over the one that `target` names, which is NaN unless both were measured. */
export function compare(measured, { against, metric }, cases) {
  const own = measured.results.restweave
  const other = against === 'base' ? baseOf(cases, measured)?.results.restweave : measured.results[against]
  return { ratio: own?.[metric] / other?.[metric], processes: Math.min(own?.processes, other?.processes) }
}

const verdictOf = (value, limit) => (Number.isNaN(value) ? 'not measured' : value <= limit ? 'met' : 'missed')

export const bytesOf = (bundles, id) => bundles.find(({ contender }) => contender === id)?.bytes

/** Every target of a run's cases and bundles, in words, with what was measured and the verdict. */
export function verdicts({ cases, bundles }) {
  const judged = cases.flatMap((measured) =>
    measured.targets.map((target) => {
      const { limit, against, metric } = target
      const { ratio, processes } = compare(measured, target, cases)
      const reference = against === 'base' ? 'a tenth of the size' : contenders[against].name
      return {
        title: titleOf(measured, metric),
        target: `${formatRatio(limit)} the ${metric} of ${reference}`,
        figure: Number.isNaN(ratio) ? '–' : formatRatio(ratio),
        // The heap is read in the first process only.
        processes: metric === 'time' ? processes : 1,
        verdict: verdictOf(ratio, limit),
      }
    }),
  )
  const bytes = bytesOf(bundles, 'restweave')
  if (bytes === undefined) return judged
  const size = { title: 'Bundle size', target: formatBytes(SIZE_TARGET), figure: formatBytes(bytes) }
  return [...judged, { ...size, verdict: verdictOf(bytes, SIZE_TARGET) }]
}

function win(title, own, others, format) {
  const ahead = others.filter(({ value }) => value < (own ?? Infinity)).sort((a, b) => a.value - b.value)
  if (ahead.length === 0) return []
  const margin = (value) =>
    own === undefined ? `${format(value)}, where Restweave has no figure` : formatRatio(own / value)
  return [`${title}: ${ahead.map(({ name, value }) => `${name} (${margin(value)})`).join(', ')}`]
}

/** A line for each of `measures`, and for the bundle, on which some peer beats Restweave. */
export function peerWins(measures, bundles) {
  const measured = measures
    .filter(({ results }) => results.restweave)
    .flatMap(({ title, results, metric }) => {
      const others = peers.map((id) => ({ name: contenders[id].name, value: results[id]?.[metric] }))
      return win(title, results.restweave[metric], others, (value) => formatValue(metric, value))
    })
  const own = bytesOf(bundles, 'restweave')
  if (own === undefined) return measured
  const others = bundles
    .filter(({ contender }) => peers.includes(contender))
    .map(({ name, bytes }) => ({ name, value: bytes }))
  return [...measured, ...win('Bundle size', own, others, formatBytes)]
}
