// Everyone runs every case once. The time that is left goes to further rounds, in which those on whom a verdict
// rests take turns, so that a slow spell of the machine falls on both.
import { compare } from './report/compare.js'

/** Seconds into a whole run after which no case is repeated. */
export const DEADLINE = 480

/** A ratio within this factor of its limit could fall on the other side in another process. */
const CLOSE = 1.3

/** How many processes a figure at the base size rests on, however clear its verdict. */
const AT_BASE = 3

const isTimed = (result) => result?.time !== undefined && !result.capped

/** The contenders who run a case again in round `round`, counted from 1. */
export function worthRepeating(measured, cases, round) {
  // A process of the restore workload already times several fresh tabs.
  if (measured.workload === 'restore') return []
  const targets = measured.targets.filter(({ metric }) => metric === 'time')
  const isClose = (target) => {
    const { ratio } = compare(measured, target, cases)
    return ratio > target.limit / CLOSE && ratio < target.limit * CLOSE
  }
  const isOwed = measured.variant === 'base' && round <= AT_BASE
  if (!isOwed && !targets.some(isClose)) return []
  return ['restweave', ...targets.map(({ against }) => against)].filter((id) => isTimed(measured.results[id]))
}
