const digits = (value, count = 3) => value.toLocaleString('en-US', { maximumSignificantDigits: count })

function formatTime(ms) {
  if (ms < 1) return `${digits(ms * 1000)} µs`
  return ms < 1000 ? `${digits(ms)} ms` : `${digits(ms / 1000)} s`
}

export const formatBytes = (bytes) =>
  bytes < 1e6 ? `${digits(bytes / 1e3)} kB` : `${digits(bytes / 1e6)} MB`

export const formatRatio = (ratio) => `${digits(ratio, ratio < 0.1 ? 2 : 3)}×`

export const formatValue = (metric, value) => (metric === 'time' ? formatTime(value) : formatBytes(value))

/** One contender's figure in a table. A time that rests on under three samples is marked. */
export function formatCell(result, metric) {
  if (!result) return '–'
  if (result.error) return 'failed'
  if (result.skipped) return 'skipped'
  if (result[metric] === undefined) return result.capped ? 'capped' : '–'
  return formatValue(metric, result[metric]) + (metric === 'time' && result.samples < 3 ? ' †' : '')
}

export function formatProgress({ error, skipped, time, spread, samples, heap, capped }) {
  if (error) return `FAILED\n${error.replace(/^/gm, '    ')}`
  if (skipped) return `skipped: ${skipped}`
  return [
    time !== undefined && `${formatTime(time)} (${samples} samples, IQR ${Math.round(spread * 100)}%)`,
    heap !== undefined && `holds ${formatBytes(heap)}`,
    capped && `stopped at ${capped} s`,
  ]
    .filter(Boolean)
    .join(', ')
}
