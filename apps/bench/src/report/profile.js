import { readFileSync } from 'node:fs'
import { basename } from 'node:path'

/** The functions of a saved CPU profile that took the most time themselves, a line each. */
export function hottestFunctions(file, count = 15) {
  const { nodes } = JSON.parse(readFileSync(file, 'utf8'))
  const hits = new Map()
  let total = 0
  for (const { callFrame, hitCount = 0 } of nodes) {
    const place = callFrame.url && ` ${basename(callFrame.url)}:${callFrame.lineNumber + 1}`
    const name = (callFrame.functionName || '(anonymous)') + place
    hits.set(name, (hits.get(name) ?? 0) + hitCount)
    total += hitCount
  }
  return [...hits]
    .sort(([, a], [, b]) => b - a)
    .slice(0, count)
    .map(([name, own]) => `${((own / total) * 100).toFixed(1).padStart(9)}% ${name}`)
    .join('\n')
}
