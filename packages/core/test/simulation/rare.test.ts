// Schedules that turn up once in tens of thousands, and so never in the short run of `npm test`.
import { expect, test } from 'vitest'
import { simulateOffline } from './offline/schedule.ts'
import { simulateWrites } from './writes/schedule.ts'

const writes = {
  'the view of a temporary id reads its entity again once that is evicted':
    '[{"answers":"acknowledgement","traits":["evicting"],"isWarm":false,"paged":false,"viewsOnly":false,"luck":0},[["deliver",852,0,0],["create",0,0,0],["serve",0,0,0],["subscribe",0,808,0],["delete",0,0,0],["deliver",0,0,0],["subscribe",500,1,0],["unsubscribe",0,0,0],["refetch",0,0,0]]]',
  'a sorted list moves a row when a read takes a guess away':
    '[{"answers":"accepted","traits":["bulk","matches"],"isWarm":false,"paged":false,"viewsOnly":false,"luck":0},[["patch",0,0,88],["bulk",0,0,0],["subscribe",90,92,0],["deliver",0,0,0]]]',
  'an entity that was edited inside a body is read again, though it was not cached':
    '[{"answers":"accepted","traits":["nested","evicting"],"isWarm":true,"paged":false,"viewsOnly":false,"luck":0},[["patch",0,96,0],["nest",0,0,0],["serve",0,0,0],["deliver",0,0,0],["subscribe",0,0,0],["serve",31,0,0],["type",0,0,0]]]',
}

const offline = {
  "another tab's older read does not bring back what a put removed":
    '[{"keyed":false,"generateId":false,"answers":"empty","versioned":false,"changes":false,"debounce":false,"luck":0},[["open",0,0,0],["open",0,0,0],["serve",0,0,0],["serve",0,0,0],["close",193,0,0],["put",156,0,0],["serve",0,0,0],["settle",0,0,0],["serve",0,0,0],["serve",0,0,0],["deliver",129,0,0],["open",0,0,0],["deliver",75,0,0]]]',
  'the storage does not bring back what a put removed, in a tab that hears of the put as it starts':
    '[{"keyed":false,"generateId":false,"answers":"acknowledgement","versioned":false,"changes":false,"debounce":false,"luck":0,"lockless":true},[["put",0,0,0],["serve",0,0,0],["disk",0,0,0],["serve",0,0,0],["disk",0,0,0],["deliver",301,0,0],["serve",0,0,0],["disk",0,0,0],["open",0,0,0],["disk",0,0,0],["deliver",3,0,0],["reload",0,0,0],["disk",0,0,0],["serve",0,0,0]]]',
  'debounced patches that are put off while one is being claimed still go as one':
    '[{"keyed":false,"generateId":false,"answers":"whole","versioned":false,"changes":false,"debounce":true,"luck":0,"lockless":true},[["reload",0,0,0],["type",0,0,0],["disk",0,0,0],["disk",0,0,0],["disk",0,0,0],["create",0,0,0],["disk",0,0,0],["type",0,0,0],["disk",0,0,0],["create",0,0,0],["deliver",0,0,0]]]',
  'debounced patches go as one if their page answers while the leader is claiming the first':
    '[{"keyed":false,"maxIdle":0,"generateId":false,"answers":"whole","versioned":false,"changes":false,"debounce":true,"lockless":false,"luck":0},[["open",0,0,0],["put",764,0,0],["type",941,0,0],["patch",289,0,0],["settle",0,0,0],["wait",0,0,0],["message",49,0,0],["wait",0,0,0],["message",0,0,0]]]',
  'a put that was applied, and refused when it was repeated, has still removed what it left out':
    '[{"keyed":false,"generateId":false,"answers":"whole","versioned":false,"changes":false,"debounce":false,"lockless":false,"luck":0},[["create",0,0,0],["disk",0,0,0],["disk",0,0,0],["serve",526,0,0],["delete",176,0,0],["delete",0,0,0],["deliver",0,0,0],["put",0,25,0],["serve",0,0,0],["settle",0,0,0],["serve",863,0,0],["reload",0,0,0],["deliver",0,0,0]]]',
  "a list that has followed a write is stored, though another tab's answer is later than its own":
    '[{"keyed":false,"generateId":false,"answers":"whole","versioned":false,"changes":false,"debounce":false,"lockless":false,"luck":0},[["open",0,0,0],["serve",0,0,0],["serve",0,0,0],["serve",0,0,0],["create",596,0,0],["deliver",79,0,0],["deliver",187,0,0],["settle",0,0,0],["serve",67,0,0],["deliver",171,0,0],["close",13,0,0]]]',
  'a write that a new tab repeats holds back the next, though a third tab has its first receipt':
    '[{"keyed":false,"generateId":false,"answers":"whole","versioned":false,"changes":false,"debounce":false,"lockless":false,"luck":0},[["put",0,0,0],["settle",0,0,0],["open",0,0,0],["serve",0,0,0],["serve",369,0,0],["deliver",9,0,0],["reload",0,0,0],["connection",1,0,0],["disk",512,0,0],["settle",0,0,0],["put",0,0,0],["connection",0,0,0]]]',
  'a whole read from after a put fills the stored row, though a later partial one has been stored':
    '[{"keyed":false,"generateId":false,"answers":"empty","versioned":false,"changes":false,"debounce":false,"lockless":false,"luck":0},[["serve",0,0,0],["put",392,0,0],["refetch",0,0,0],["serve",0,0,0],["serve",0,0,0],["disk",0,0,0],["disk",0,0,0],["serve",0,0,0],["deliver",463,0,0],["toggle",0,0,0],["disk",0,0,0],["disk",0,0,0],["reload",0,0,0],["settle",0,0,0],["serve",731,0,0],["deliver",0,0,0]]]',
  'a write that a new tab repeats holds back the next, though its first answer was a refusal':
    '[{"keyed":true,"generateId":false,"answers":"whole","versioned":false,"changes":false,"debounce":false,"lockless":false,"luck":0},[["patch",0,0,0],["settle",0,0,0],["open",0,0,0],["serve",0,0,0],["serve",505,921,0],["serve",79,0,0],["deliver",370,0,0],["reload",0,0,0],["patch",73,0,0],["connection",400,0,0],["disk",152,0,0],["message",0,0,0]]]',
  'a tab that is repeating a write keeps its own answer, though it hears of a refusal':
    '[{"keyed":false,"generateId":false,"answers":"whole","versioned":false,"changes":false,"debounce":false,"lockless":false,"luck":0},[["open",0,0,0],["put",0,0,0],["serve",0,0,0],["settle",0,0,0],["open",0,0,0],["serve",604,0,0],["serve",0,0,0],["serve",595,0,0],["serve",551,746,0],["deliver",907,0,0],["reload",0,0,0],["disk",71,0,0],["disk",671,0,0],["disk",2,0,0],["disk",0,0,0],["disk",521,0,0],["deliver",0,0,0]]]',
}

for (const [simulate, schedules] of [
  [simulateWrites, writes],
  [simulateOffline, offline],
] as const)
  test.for(Object.entries(schedules))('%s', async ([, text]) => {
    await expect(simulate({ replay: JSON.parse(text) })).resolves.toBeUndefined()
  })
