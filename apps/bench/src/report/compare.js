import { SIZE_TARGET } from '../bundle-size.js'
import { contenders } from '../plan.js'
import { formatBytes, formatRatio, formatValue } from './format.js'

/** The rows of the report: each case's time, and the heap of those that have a target for it. */
export const measuresOf = (cases) =>
  cases
    .filter(({ target }) => target)
    .flatMap((measured) => {
      const time = { ...measured, metric: 'time' }
      if (!measured.heapTarget) return [time]
      const title = measured.title.replace(/^Load/, 'Heap held for')
      return [time, { ...measured, title, metric: 'heap', target: measured.heapTarget }]
    })

/** Restweave against the best of the peers that the target names. Undefined unless both have a figure. */
export function compare({ results, metric, target }) {
  const own = results.restweave?.[metric]
  const finished = target.against.filter((id) => results[id]?.[metric] !== undefined)
  if (own === undefined || finished.length === 0) return undefined
  const best = finished.reduce((a, b) => (results[b][metric] < results[a][metric] ? b : a))
  const ratio = results[best][metric] / own
  // A peer with no figure might have been the best, so only a miss is certain without it.
  const certain = finished.length === target.against.length
  const verdict = ratio < target.ratio ? 'missed' : certain ? 'met' : 'undecided'
  return { peer: contenders[best].name, ratio, verdict }
}

export function sizeVerdict(bundles) {
  const bytes = bundles.find(({ contender }) => contender === 'restweave')?.bytes
  return bytes === undefined ? undefined : bytes <= SIZE_TARGET ? 'met' : 'missed'
}

function win(title, own, peers, format) {
  const ahead = peers.filter(({ value }) => value < (own ?? Infinity)).sort((a, b) => a.value - b.value)
  if (ahead.length === 0) return []
  const margin = (value) =>
    own === undefined ? `${format(value)}, where Restweave has no figure` : formatRatio(own / value)
  return [`${title}: ${ahead.map(({ name, value }) => `${name} (${margin(value)})`).join(', ')}`]
}

/** A line for every figure in the report on which some peer beats Restweave. */
export function peerWins({ cases, bundles }) {
  const measured = measuresOf(cases)
    .filter(({ results }) => results.restweave)
    .flatMap(({ title, results, metric }) => {
      const peers = Object.entries(results)
        .filter(([id]) => id !== 'restweave' && !contenders[id].yardstick)
        .map(([id, result]) => ({ name: contenders[id].name, value: result[metric] }))
      return win(title, results.restweave[metric], peers, (value) => formatValue(metric, value))
    })
  const own = bundles.find(({ contender }) => contender === 'restweave')
  if (!own) return measured
  const peers = bundles
    .filter(({ contender }) => contender !== 'restweave')
    .map(({ name, bytes }) => ({ name, value: bytes }))
  return [...measured, ...win('Bundle size', own.bytes, peers, formatBytes)]
}
