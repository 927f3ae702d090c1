// Entries, lists and views form a graph: each knows what is built from it. A change marks its dependents as
// expired, and they are rebuilt when next read. Invariant: nothing fresh is built from something expired.

/** When something happened: `rank` on the logical clock, which orders events, and `time` on the wall. */
export interface Stamp {
  readonly rank: number
  readonly time: number
  /** For a read, the wall time at which it started. */
  readonly start?: number
}

/** Hydrated data ranks below every live event, and below `HYDRATED` it counts as invalidated. */
export const HYDRATED = 0

const NEVER: Stamp = { rank: -1, time: 0 }

export const isAfter = (event: { rank: number } | undefined, rank: number): boolean =>
  !!event && event.rank > rank

/** Something that is built from other vertices, and knows which are built from it. */
export abstract class Vertex {
  /** Most vertices have one dependent or a few, for which a set would be several times the size. */
  declare dependents: Vertex | Vertex[] | Set<Vertex> | undefined
  declare used: Stamp
  /** What the last collection made of this vertex, or 0 if it is newer. */
  declare mark: number

  // Assigned, since V8 is many times slower to define the fields of a class that has over four subclasses.
  constructor() {
    this.dependents = undefined
    this.used = NEVER
    this.mark = 0
  }

  /** Notes a use, which puts off collection. */
  touch(stamp: Stamp): void {
    this.used = stamp
  }

  /** Forgets what was built, and says whether dependents must do the same. */
  abstract expire(input?: Vertex): boolean
  abstract inputs(): Iterable<Vertex>
}

/** Up to this many dependents, searching an array is as quick as hashing. */
const FEW = 64

export function link(input: Vertex, dependent: Vertex): void {
  const { dependents } = input
  if (!dependents) input.dependents = dependent
  else if (Array.isArray(dependents)) {
    if (!dependents.includes(dependent) && dependents.push(dependent) > FEW)
      input.dependents = new Set(dependents)
  } else if (dependents instanceof Set) dependents.add(dependent)
  else if (dependents !== dependent) input.dependents = [dependents, dependent]
}

/** For a dependent that is drawing its first edges, and so can only be the last that `input` got. */
export function linkNew(input: Vertex, dependent: Vertex): void {
  const { dependents } = input
  if (!Array.isArray(dependents) || dependents.length >= FEW) link(input, dependent)
  else if (dependents[dependents.length - 1] !== dependent) dependents.push(dependent)
}

export function unlink(input: Vertex, dependent: Vertex): void {
  const { dependents } = input
  if (Array.isArray(dependents)) {
    const index = dependents.indexOf(dependent)
    if (index >= 0) dependents.splice(index, 1)
    if (dependents.length === 1) input.dependents = dependents[0]
  } else if (
    dependents instanceof Set ? dependents.delete(dependent) && !dependents.size : dependents === dependent
  )
    input.dependents = undefined
}

/** Moves `dependent` from one set of inputs to another, skipping the start that they share. Says if it unlinked any. */
export function relink(dependent: Vertex, from: readonly Vertex[], to: readonly Vertex[]): boolean {
  let start = 0
  while (start < from.length && from[start] === to[start]) start++
  // An input may be listed twice, so after any removal all of them are linked again.
  const first = start < from.length ? 0 : start
  for (let index = start; index < from.length; index++) unlink(from[index]!, dependent)
  for (let index = first; index < to.length; index++) link(to[index]!, dependent)
  return start < from.length
}

export const isLinked = ({ dependents }: Vertex, dependent: Vertex): boolean =>
  Array.isArray(dependents)
    ? dependents.includes(dependent)
    : dependents instanceof Set
      ? dependents.has(dependent)
      : dependents === dependent

/** Copy the result before unlinking any of it. */
export const dependentsOf = ({ dependents = [] }: Vertex): Iterable<Vertex> =>
  dependents instanceof Vertex ? [dependents] : dependents

const expiring: Vertex[] = []

function expireOne(dependent: Vertex, input: Vertex): void {
  if (dependent.expire(input) && dependent.dependents) expiring.push(dependent)
}

/** Expires everything built from `changed`. A stack, not recursion: chains can be as long as the cache. */
export function expireDependents(changed: Vertex): void {
  for (let vertex: Vertex | undefined = changed; vertex; vertex = expiring.pop()) {
    const { dependents } = vertex
    if (Array.isArray(dependents)) for (const dependent of dependents) expireOne(dependent, vertex)
    else if (dependents instanceof Set) for (const dependent of dependents) expireOne(dependent, vertex)
    else if (dependents) expireOne(dependents, vertex)
  }
}
