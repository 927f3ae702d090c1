// Here `@restweave/core` is the production build, and the source stands for the development one.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as production from '@restweave/core'
import * as productionPersist from '@restweave/core/persist'
import { createFetchClient } from '@restweave/fetch-client'
import { expect, test } from 'vitest'
import * as development from '../../src/index.ts'
import * as developmentPersist from '../../src/persist/index.ts'
import { FakeBrowser } from '../persist/browser.ts'
import { createClock, createToggle, failure, setUp, startServer } from '../support/index.ts'

const builds = {
  production: { ...production, ...productionPersist },
  development: { ...development, ...developmentPersist },
}

test('no file mentions DEV, or holds a remedy', () => {
  const folder = join(import.meta.dirname, '../../dist/production')
  const code = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.js'))
    .map((file) => readFileSync(join(folder, file), 'utf8').replace(/\/\*[^]*?\*\//g, ''))
    .join('\n')
  expect(code.match(/.*(\bDEV\b|Raise maxDepth).*/g)).toBeNull()
  expect(code).toContain('levels deep')
})

test('an error keeps its code, status, outcome, resource, request and cause', async () => {
  const { resource } = await setUp({ posts: [] })
  const refusal = await failure(resource('posts').getApiHandlers().patch(7, { title: 'Edited' }))
  expect(refusal).toMatchObject({ name: 'RestError', code: 'http', status: 404, outcome: 'rejected' })
  expect(refusal.message).toMatch(/posts.*PATCH .*\/posts\/7.*404/)

  const cause = new TypeError('The cable is out')
  const client = createFetchClient({ baseUrl: 'http://localhost', fetch: () => Promise.reject(cause) })
  const fault = await failure(resource('users', { client }).item(1).load())
  expect(fault).toMatchObject({ code: 'network', cause, message: expect.stringContaining(cause.message) })
})

test('a snapshot of a newer format is refused with the cause alone', () => {
  const cache = production.createCache()
  const newer = JSON.stringify(cache.dehydrate()).replace(/("(?:v|version|format)"):1\b/, '$1:2')
  expect(() => cache.hydrate(JSON.parse(newer))).toThrow(/format version 2, and this release reads up to 1$/)
})

test.for([
  ['production', 'development'],
  ['development', 'production'],
] as const)('a %s tab shares its edits, outbox and snapshot with a %s tab', async ([first, second]) => {
  const server = await startServer({ posts: [{ id: 1, title: 'One' }] })
  const client = createFetchClient({ baseUrl: server.baseUrl, fetch: server.fetch })
  const [browser, clock, online] = [new FakeBrowser(), createClock(), createToggle()]
  const open = async ({ createCache, createResource, persist, syncTabs }: any) => {
    const tab = browser.open()
    const cache = createCache({ clock, online })
    const posts = createResource({ name: 'posts', url: '/posts', client, cache, offline: true })
    syncTabs(cache, { channel: 'app', tabs: tab.tabs })
    await persist(cache, { storage: tab.storage, tabs: tab.tabs, resources: [posts] })
    await posts.list().load()
    const titles = () => Object.values<any>(posts.getState()).map(({ title }) => title)
    return { tab, cache, api: posts.getApiHandlers(), titles }
  }
  const [a, b] = [await open(builds[first]), await open(builds[second])]
  expect(a.cache.dehydrate()).toEqual(b.cache.dehydrate())

  await a.api.patch(1, { title: 'Edited' })
  await expect.poll(b.titles).toEqual(['Edited'])

  online.set(false)
  void a.api.create({ title: 'Two' })
  await expect.poll(b.titles).toEqual(['Edited', 'Two'])
  a.tab.close()
  online.set(true)
  await expect.poll(() => server.lines(/^POST/)).toEqual(['POST /posts'])
})
