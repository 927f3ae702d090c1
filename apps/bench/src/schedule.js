/** Seconds into a whole run after which peers sit out the remaining cases that have no target. */
export const PEER_DEADLINE = 720

const isOptional = ({ variant, target }) => variant !== 'base' && target !== undefined
const rank = (planned) => (!isOptional(planned) ? 0 : planned.variant === 'large' ? planned.job.size : 1)

/** The cases with targets and the probes first, and the largest last, so that a late run loses the least. */
export const inRunningOrder = (cases) => cases.toSorted((a, b) => rank(a) - rank(b))

/** Why a peer is not started on a case, if it is not. `done` holds the cases measured so far. */
export function reasonToSkip(planned, contender, { cap, late, done }) {
  if (contender === 'restweave' || !isOptional(planned)) return undefined
  if (late) return 'the run is out of time'
  const base = done.find(({ workload, variant }) => workload === planned.workload && variant === 'base')
  if (planned.variant !== 'large' || !base) return undefined
  const { firstFigure = Infinity } = base.results[contender]
  return firstFigure * 10 > cap * 1000 ? 'it would not finish within the cap' : undefined
}

/** The contenders on whom a verdict rests: Restweave, and the target's peers that are within twice the best one's time. */
export function worthRepeating({ target }, results) {
  const isTimed = (id) => results[id]?.time !== undefined && !results[id].capped
  const rivals = target?.against.filter(isTimed) ?? []
  const best = Math.min(...rivals.map((id) => results[id].time))
  return ['restweave', ...rivals.filter((id) => results[id].time <= best * 2)].filter(isTimed)
}
