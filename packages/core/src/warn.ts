// Warnings for mistakes that would otherwise be silent. Call these only under `DEV`.
import { isObject, onePer } from './values.ts'

const toldOf = /* @__PURE__ */ onePer((_: object) => new Set<string>())

/** Warns once of each `mistake` for each `owner`, such as a resource's definition. */
export function warn(owner: object, mistake: string, cause: string, remedy: string): void {
  const told = toldOf(owner)
  if (told.has(mistake)) return
  told.add(mistake)
  console.warn(`Restweave: ${cause}. ${remedy}.`)
}

/** Every option of a type, or of any in a union. One that is added there and not listed fails to compile. */
export type Names<Options> = Record<Options extends unknown ? keyof Options : never, 1>

/** How many letters must be added, dropped, changed or swapped to turn one word into the other. */
function distance(a: string, b: string): number {
  const costs: number[][] = []
  const at = (i: number, j: number): number => (i < 0 || j < 0 ? Math.max(i, j) + 1 : (costs[i]?.[j] ?? 0))
  for (let i = 0; i < a.length; i++) {
    const line: number[] = (costs[i] = [])
    for (let j = 0; j < b.length; j++) {
      const swap = i && j && a[i] === b[j - 1] && a[i - 1] === b[j] ? at(i - 2, j - 2) + 1 : Infinity
      line[j] = Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + Number(a[i] !== b[j]), swap)
    }
  }
  return at(a.length - 1, b.length - 1)
}

function nearest(name: string, known: readonly string[]): string | undefined {
  const within = (limit: number) =>
    known.find((one) => distance(name.toLowerCase(), one.toLowerCase()) <= limit)
  return within(0) ?? within(1) ?? (name.length > 5 ? within(2) : undefined)
}

/** Warns of options that are not `known`. Where others may add their own, only a near miss is taken for a mistake. */
export function checkNames(taker: string, given: unknown, known: object, mayHaveOthers?: boolean): void {
  if (!isObject(given) || Array.isArray(given)) return
  for (const name of Object.keys(given)) {
    if (name in known || given[name] === undefined) continue
    const meant = nearest(name, Object.keys(known))
    if (!meant && mayHaveOthers) continue
    const cause = `${taker} has no option "${name}", so it is ignored`
    warn(
      checkNames,
      cause,
      cause,
      meant ? `Write "${meant}"` : `Its options are ${Object.keys(known).sort().join(', ')}`,
    )
  }
}
