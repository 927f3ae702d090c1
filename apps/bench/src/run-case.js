import { fork } from 'node:child_process'
import { once } from 'node:events'

const quantile = (values, q) => {
  const sorted = values.toSorted((a, b) => a - b)
  const at = (sorted.length - 1) * q
  return (sorted[Math.floor(at)] + sorted[Math.ceil(at)]) / 2
}

const median = (values) => quantile(values, 0.5)

/**
 * Runs one contender on one case in a fresh production-mode process, for at most `cap` seconds.
 * Resolves to `{ samples, heap }` (ms and bytes), with `capped` or `error` where they apply.
 */
export async function runCase({ cap, ...task }) {
  const child = fork(new URL('worker.js', import.meta.url), [JSON.stringify(task)], {
    execArgv: ['--expose-gc', '--conditions=production', '--max-old-space-size=4096'],
    env: { ...process.env, NODE_ENV: 'production' },
    stdio: ['ignore', 'inherit', 'pipe', 'ipc'],
  })
  const result = {}
  const samples = []
  let warmUp
  let stderr = ''
  child.stderr.on('data', (chunk) => (stderr += chunk))
  child.on('message', (message) => {
    if ('sample' in message) samples.push(message.sample)
    else if ('warmUp' in message) warmUp = message.warmUp
    else result.heap = message.heap
  })
  const timer = setTimeout(() => {
    result.capped = cap
    child.kill('SIGKILL')
  }, cap * 1000)
  const [code, signal] = await once(child, 'close')
  clearTimeout(timer)

  if (code !== 0 && !result.capped) return { error: stderr.trim() || `Exited with ${code ?? signal}` }
  if (samples.length === 0 && warmUp !== undefined) samples.push(warmUp)
  return { ...result, samples }
}

/** One result from a contender's processes on one case. Its `time` is the median of their medians. */
export function summarize(runs) {
  const failed = runs.find(({ error }) => error)
  if (failed) return failed
  const [{ samples: first, ...result }] = runs
  if (first.length === 0) return result
  const medians = runs.filter(({ samples }) => samples.length > 0).map(({ samples }) => median(samples))
  const pooled = runs.flatMap(({ samples }) => samples)
  const time = median(medians)
  const spread = (quantile(pooled, 0.75) - quantile(pooled, 0.25)) / time
  return { ...result, time, spread, samples: pooled.length, processes: medians.length }
}
