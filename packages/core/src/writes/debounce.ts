// A debounced write is an ordinary one that waits a while before it asks for its turn. Each call stays a write of
// its own until the first of them leaves, so any can be undone. Only then are they merged into one request.

import { keyOf } from '../keys.ts'
import { audienceOf } from '../reads/flight.ts'
import type { PendingWrite } from '../store/entry.ts'
import { mergeRow } from '../store/merge.ts'
import type { Store } from '../store/store.ts'
import { isPlain, type Fields } from '../values.ts'
import { Target } from './target.ts'
import type { Write } from './write.ts'

/** The wait that the debounced writes of one entity share. */
export class Delay {
  readonly writes = new Set<Write>()
  private readonly stops: (() => void)[]

  constructor(store: Store, ms: number) {
    const { clock, focus } = store.host
    const end = (): void => store.batch(() => this.end())
    this.stops = [clock.setTimer(end, ms), focus.subscribe(() => focus.get() || end())]
  }

  end(): void {
    const writes = [...this.writes]
    // All are queued before any leaves, so that the first finds the others to merge with.
    for (const write of writes) write.enter({ name: 'queued' })
    for (const write of writes) write.advance()
  }

  leave(write: Write): void {
    this.writes.delete(write)
    if (!this.writes.size) for (const stop of this.stops) stop()
  }
}

const isUnsentDebounce = ({ state, options, wasAttempted }: Write): boolean =>
  options.debounce !== undefined && (state.name === 'delayed' || (state.name === 'queued' && !wasAttempted))

/** The unsent debounced writes just before this one on its entities, and those that wait with them. */
function debouncedBefore(write: Write): Set<Write> {
  const found = new Set<Write>()
  for (const { entry } of write.targets) {
    const queue = entry.extra?.writes ?? []
    for (let index = queue.length; index--;) {
      const pending = queue[index]
      const other = pending instanceof Target ? pending.write : write
      if (other === write || found.has(other)) continue
      if (!isUnsentDebounce(other)) break
      for (const one of other.state.name === 'delayed' ? other.state.delay.writes : [other]) found.add(one)
    }
  }
  return found
}

/** A new write puts off the debounced ones before it if it is debounced too, and otherwise sends them now. */
export function reschedule(write: Write): void {
  const { store } = write.table
  const { debounce = 0 } = write.options
  const before = debouncedBefore(write)
  // A hidden page may be closed at any moment.
  if (debounce > 0 && store.host.focus.get()) {
    const delay = new Delay(store, debounce)
    for (const one of before.add(write)) {
      one.enter({ name: 'delayed', delay })
      delay.writes.add(one)
    }
  } else for (const { state } of before) if (state.name === 'delayed') state.delay.end()
}

/** Whether the server ends the same with `later` laid over `earlier`, whether it merges nested objects or not. */
const covers = (earlier: unknown, later: unknown, isBody?: boolean): boolean =>
  !isPlain(earlier) ||
  !isPlain(later) ||
  Object.keys(earlier).every((field) =>
    later[field] === undefined ? isBody : covers(earlier[field], later[field]),
  )

const isDebouncedPatch = ({ call, options }: Write): boolean =>
  options.debounce !== undefined && call.effect === 'patch' && isPlain(call.body)

const addressOf = ({ scope, call, options }: Write): string =>
  keyOf([scope.config.name, call.handler, call.id, call.params], true) + audienceOf(scope, options)

/** The writes that can go in one request with `write`, whose turn has come, as far as `isFree` lets them. */
export function toMerge(write: Write, isFree?: (later: Write) => boolean): Write[] {
  const { own } = write
  if (!isDebouncedPatch(write) || !own) return []
  const parts = new Set(write.parts)
  const isPart = (pending: PendingWrite): boolean => !(pending instanceof Target) || parts.has(pending.write)
  const after = ({ entry }: Target): Write | undefined =>
    (entry.extra?.writes?.find((pending) => !isPart(pending)) as Target | undefined)?.write
  for (let body = write.call.body as Fields; ;) {
    const next = after(own)
    const fits =
      next?.state.name === 'queued' &&
      !next.wasAttempted &&
      !next.waiting.size &&
      isDebouncedPatch(next) &&
      addressOf(next) === addressOf(write) &&
      covers(body, next.call.body, true) &&
      next.targets.every((target) => after(target) === next) &&
      isFree?.(next) !== false
    if (!fits) return [...parts].slice(write.parts.length)
    parts.add(next)
    body = mergeRow(body, next.call.body as Fields)
  }
}
