// A list's array of entities. Invariant: after a small change, only the members that changed are visited.

import { Entry } from './entry.ts'
import { Vertex } from './graph.ts'
import { resolve } from './resolve.ts'

/** Past this many changes, it is cheaper to start again than to search for each. */
const MAX_PATCHED = 32

/** `members.map(map)`, where `mapped` is that for `previous`. It skips the start and the end that the two share. */
export function remap<T>(
  previous: readonly Entry[],
  mapped: readonly T[],
  members: readonly Entry[],
  map: (entry: Entry) => T,
): T[] {
  let start = 0
  let end = members.length
  let previousEnd = previous.length
  while (start < end && previous[start] === members[start]) start++
  while (start < end && start < previousEnd && previous[previousEnd - 1] === members[end - 1]) {
    end--
    previousEnd--
  }
  if (end - start > MAX_PATCHED) return members.map(map)
  const added = members.slice(start, end).map(map)
  if (start === previous.length) return mapped.concat(added)
  const next = mapped.slice()
  next.splice(start, previousEnd - start, ...added)
  return next
}

/** It has edges from the rows that only a pending write puts in the list, which have none to the list itself. */
export class ListObjects extends Vertex {
  private built: { members: readonly Entry[]; objects: unknown[]; places?: Map<Entry, number> } | undefined
  /** The members that have changed since. */
  private readonly outdated: Entry[] = []

  expire(member?: Vertex): boolean {
    const { built } = this
    // Past a quarter of the members, looking each one's place up costs more than visiting them all.
    if (
      member instanceof Entry &&
      built &&
      this.outdated.push(member) > MAX_PATCHED + built.members.length / 4
    )
      this.forget()
    return true
  }

  inputs(): [] {
    return []
  }

  forget(): void {
    this.built = undefined
    this.outdated.length = 0
  }

  of(members: readonly Entry[]): readonly unknown[] {
    const { built, outdated } = this
    if (!built || (built.members !== members && outdated.length > MAX_PATCHED)) {
      outdated.length = 0
      return (this.built = { members, objects: members.map(resolve) }).objects
    }
    if (built.members !== members) {
      const objects = remap(built.members, built.objects, members, resolve)
      this.built = { members, objects }
      this.patch(objects, (member) => members.indexOf(member))
      return objects
    }
    if (outdated.length) {
      const places = (built.places ??= new Map(members.map((member, index) => [member, index])))
      this.patch((built.objects = built.objects.slice()), (member) => places.get(member) ?? -1)
    }
    return built.objects
  }

  private patch(objects: unknown[], placeOf: (member: Entry) => number): void {
    for (const member of this.outdated) {
      const place = placeOf(member)
      if (place >= 0) objects[place] = resolve(member)
    }
    this.outdated.length = 0
  }
}
