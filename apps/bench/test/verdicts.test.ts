import { expect, test } from 'vitest'
import { planCases } from '../src/plan.js'
import { verdicts } from '../src/report/compare.js'

/** The verdicts on a workload whose variants have these times, by contender. */
function judge(workload, times) {
  const cases = planCases()
    .filter((planned) => planned.workload === workload && times[planned.variant])
    .map((planned) => ({
      ...planned,
      results: Object.fromEntries(Object.entries(times[planned.variant]).map(([id, time]) => [id, { time }])),
    }))
  return verdicts({ cases, bundles: [] }).map(({ verdict }) => verdict)
}

test('a target is met up to its limit, and missed past it', () => {
  expect(judge('react-mount', { base: { restweave: 15, rtk: 10 } })).toEqual(['met'])
  expect(judge('react-mount', { base: { restweave: 16, rtk: 10, released: 99 } })).toEqual(['missed'])
})

test('growth is judged against the same workload at a tenth of the size', () => {
  expect(judge('cliff-changes', { base: { restweave: 2 }, large: { restweave: 20 } })).toEqual(['met'])
  expect(judge('cliff-changes', { base: { restweave: 2 }, large: { restweave: 200 } })).toEqual(['missed'])
})

test('a target with a side that has no figure is neither met nor missed', () => {
  expect(judge('restore', { base: { restweave: 1 } })).toEqual(['not measured'])
  expect(judge('restore', { base: { released: 1 } })).toEqual(['not measured'])
})
