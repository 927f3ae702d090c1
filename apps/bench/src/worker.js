// The process in which one contender runs one case.
import { writeFileSync } from 'node:fs'
import { Session } from 'node:inspector/promises'
import { register } from 'node:module'
import { writeHeapSnapshot } from 'node:v8'
import { createMeter } from './meter.js'

const { job, contender, budget, cpuProfile, heapSnapshot } = JSON.parse(process.argv[2])
if (contender === 'released') register('./release-hooks.js', import.meta.url)
const workloads = await import(`./workloads/${job.file}.js`)
const library = await import(`./contenders/${contender === 'released' ? 'restweave' : contender}.js`)

const send = (message) => new Promise((resolve) => process.send(message, resolve))
const profiler = cpuProfile && new Session()

const meter = createMeter({
  budget,
  send,
  onHeld: () => heapSnapshot && writeHeapSnapshot(heapSnapshot),
  async onTiming() {
    if (!profiler) return
    profiler.connect()
    await profiler.post('Profiler.enable')
    await profiler.post('Profiler.setSamplingInterval', { interval: 200 })
    await profiler.post('Profiler.start')
  },
})

await workloads[job.run](library, job, meter, contender)

if (profiler) writeFileSync(cpuProfile, JSON.stringify((await profiler.post('Profiler.stop')).profile))
// Some peers leave timers running.
process.exit(0)
