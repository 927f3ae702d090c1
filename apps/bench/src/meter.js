import { setImmediate as nextTask } from 'node:timers/promises'

const MIN_SAMPLES = 5
const BATCH_MS = 20

async function heapUsed() {
  // Weak references are only let go between tasks.
  globalThis.gc()
  await nextTask()
  globalThis.gc()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

/**
 * What a workload measures with. Each figure is sent as soon as it is checked, so a process that is
 * stopped at the time cap still counts for what it finished.
 */
export function createMeter({ budget, send, onHeld, onTiming }) {
  // Kept, so that letting one go is not subtracted from what the real thing holds.
  const rehearsals = []
  let warmed = 0

  /** Warms up for a third of the budget, then samples for the budget. */
  async function collect(sample) {
    await onTiming()
    const start = performance.now()
    const elapsed = () => performance.now() - start
    while (warmed + elapsed() < budget / 3) await send({ warmUp: await sample() })
    const end = elapsed() + budget
    // A slow operation gets fewer samples, so that it cannot hold up the whole run.
    const wanted = (count) => elapsed() < end || (count < MIN_SAMPLES && elapsed() < end + budget)
    for (let count = 0; wanted(count); count++) await send({ sample: await sample() })
  }

  return {
    /**
     * Reports the heap that `build`'s result keeps alive, and returns that result. `rehearse` does the same
     * with little data first, so that code loaded or compiled on first use is not counted.
     */
    async held({ rehearse, build }) {
      rehearsals.push(await rehearse())
      const before = await heapUsed()
      const result = await build()
      await send({ heap: (await heapUsed()) - before })
      onHeld()
      return result
    },

    /** Counts a checked run that the workload timed itself towards the warm-up. */
    warmedUp(ms) {
      warmed += ms
      return send({ warmUp: ms })
    },

    /** Reports a checked run that was timed elsewhere, such as in a browser. */
    sampled: (ms) => send({ sample: ms }),

    /** Times one `run` a sample. `prepare` and `check` are not timed. */
    time: ({ prepare, run, check }) =>
      collect(async () => {
        // An app returns to the event loop between responses, which is when weak references are let go.
        await nextTask()
        const input = await prepare?.()
        const start = performance.now()
        const output = await run(input)
        const ms = performance.now() - start
        await check(output, input)
        return ms
      }),

    /** For operations too short to time alone: a sample is the mean of a batch of `run(step)` calls. */
    timeEach({ run, check }) {
      let step = 0
      let batch = 1
      return collect(async () => {
        const start = performance.now()
        for (let i = 0; i < batch; i++) {
          const pending = run(step++)
          if (pending) await pending
        }
        const ms = (performance.now() - start) / batch
        check(step)
        batch = Math.min(batch * 4, Math.ceil(BATCH_MS / ms))
        return ms
      })
    },
  }
}
