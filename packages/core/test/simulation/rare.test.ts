// Schedules that turn up once in tens of thousands, and so never in the short run of `npm test`.
import { expect, test } from 'vitest'
import { simulateWrites } from './writes/schedule.ts'

const schedules = {
  'the view of a temporary id reads its entity again once that is evicted':
    '[{"answers":"acknowledgement","traits":["evicting"],"isWarm":false,"paged":false,"viewsOnly":false,"luck":0},[["deliver",852,0,0],["create",0,0,0],["serve",0,0,0],["subscribe",0,808,0],["delete",0,0,0],["deliver",0,0,0],["subscribe",500,1,0],["unsubscribe",0,0,0],["refetch",0,0,0]]]',
  'a sorted list moves a row when a read takes a guess away':
    '[{"answers":"accepted","traits":["bulk","matches"],"isWarm":false,"paged":false,"viewsOnly":false,"luck":0},[["patch",0,0,88],["bulk",0,0,0],["subscribe",90,92,0],["deliver",0,0,0]]]',
  'an entity that was edited inside a body is read again, though it was not cached':
    '[{"answers":"accepted","traits":["nested","evicting"],"isWarm":true,"paged":false,"viewsOnly":false,"luck":0},[["patch",0,96,0],["nest",0,0,0],["serve",0,0,0],["deliver",0,0,0],["subscribe",0,0,0],["serve",31,0,0],["type",0,0,0]]]',
}

test.for(Object.entries(schedules))('%s', async ([, text]) => {
  await expect(simulateWrites({ replay: JSON.parse(text) })).resolves.toBeUndefined()
})
