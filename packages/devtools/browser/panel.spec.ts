import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import AxeBuilder from '@axe-core/playwright'
import { test as base, expect, type Locator, type Page } from '@playwright/test'
import { build } from 'esbuild'
import type { App } from './page.ts'

declare const app: App

const HTML = '<!doctype html><html lang="en"><title>App</title><script type="module" src="/page.js"></script>'

/** The open panel, on a page whose policy forbids inline styles. A test fails if the page writes to the console. */
const test = base.extend<{ panel: Locator }, { site: string }>({
  site: [
    async ({ browserName: _ }, provide) => {
      const entryPoints = [join(import.meta.dirname, 'page.ts')]
      const { outputFiles } = await build({ entryPoints, bundle: true, format: 'esm', write: false })
      const server = createServer(({ url }, response) => {
        const [type, text] =
          url === '/page.js' ? ['text/javascript', outputFiles[0].text] : ['text/html', HTML]
        response
          .writeHead(200, { 'content-type': type, 'content-security-policy': "style-src 'self'" })
          .end(text)
      })
      await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
      await provide(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`)
      server.closeAllConnections()
      server.close()
    },
    { scope: 'worker' },
  ],
  async panel({ page, site }, provide) {
    const messages: string[] = []
    page.on('console', (message) => messages.push(message.text()))
    page.on('pageerror', (error) => messages.push(String(error.stack)))
    await page.goto(site)
    await page.getByRole('button', { name: 'Restweave devtools' }).press('Enter')
    await provide(page.getByRole('region', { name: 'Restweave devtools' }))
    expect(messages).toEqual([])
  },
})

const press = (within: Locator, name: string | RegExp) =>
  within.getByRole('button', { name, exact: true }).first().click()
const turnTo = (panel: Locator, name: string) => panel.getByRole('tab', { name }).click()
const rowOf = (panel: Locator, hasText: string | RegExp) => panel.getByRole('row').filter({ hasText })
const requestsOf = (page: Page) => page.evaluate(() => app.requests)

const patchTwiceUnanswered = (page: Page) =>
  page.evaluate(() => {
    app.hold()
    void app.api.patch(1, { title: 'First' })
    void app.api.patch(1, { title: 'Second', draft: true })
  })

const answerLate = (page: Page) =>
  page.evaluate(async () => {
    app.hold()
    const { release } = app
    const read = app.api.get(1)
    await new Promise((resolve) => setTimeout(resolve))
    await app.api.patch(1, { title: 'Newer' })
    release()
    await read
  })

test('an entity shows its confirmed row beside its pending writes, its relations and its views', async ({
  panel,
  page,
}) => {
  await press(panel, /^1 title/)
  await patchTwiceUnanswered(page)
  await expect(rowOf(panel, 'Field').getByRole('columnheader')).toHaveText([
    'Field',
    'Confirmed',
    'patch (sent)',
    'patch (queued)',
    'Shown',
  ])
  await expect(rowOf(panel, /^title/).getByRole('cell')).toHaveText([
    'title',
    '"Normalized caches"',
    '"First"',
    '"Second"',
    '"Second"',
  ])
  await press(panel, 'users 1')
  await expect(rowOf(panel, /^name/)).toContainText('Ada')
  await expect(rowOf(panel, 'posts.list').getByRole('cell').nth(3)).toHaveText('1')
})

test('the timeline says why each request was sent, what it changed, and what came too late', async ({
  panel,
  page,
}) => {
  await turnTo(panel, 'Requests')
  await expect(rowOf(panel, 'A subscriber needed it')).toContainText('updated posts 12')
  await expect(rowOf(panel, 'users.get')).toContainText('It is included in another read')
  await answerLate(page)
  await expect(rowOf(panel, 'posts.get')).toContainText('refused title of posts 1')
  await expect(rowOf(panel, 'A write put it in doubt: posts.patch("1")')).toContainText('posts.list')
  await page.evaluate(() => app.posts.forceRemove(2))
  await expect(rowOf(panel, 'With no request')).toContainText('removed posts 2')
  await page.evaluate(() => app.cache.clear())
  await expect(panel.locator('tbody tr')).toHaveText([/Cleared the cache/])
})

test('gets that went in one batch share a line', async ({ panel, page }) => {
  await page.evaluate(() => {
    const { get } = app.declare('posts', { batch: { param: 'id' } }).getApiHandlers()
    return Promise.all([get(1), get(2)])
  })
  await turnTo(panel, 'Requests')
  await expect(rowOf(panel, 'posts.get')).toHaveText([/and 1 more in a batch/])
})

test('data is shown as text, and no credential is shown or found', async ({ panel, page }) => {
  const markup = () => page.locator('restweave-devtools').evaluate((host) => host.shadowRoot.innerHTML)
  await press(panel, /^2 title/)
  await expect(rowOf(panel, /^title/)).toContainText('<img src=x onerror=alert(1)>')
  await expect(panel.locator('img')).toHaveCount(0)
  await press(panel, 'users 1')
  await expect(rowOf(panel, 'apiToken')).toContainText('[hidden]')
  expect(await markup()).not.toContain('hunter')
  await press(panel, 'Edit')
  await expect(panel.locator('textarea')).not.toHaveValue(/hunter/)
  await panel.getByRole('searchbox').fill('hunter')
  await expect(panel).toContainText('No entities.')
  for (const tab of ['Views', 'Requests']) {
    await turnTo(panel, tab)
    await expect(panel).toContainText('"access_token":[hidden]')
    expect(await markup()).not.toContain('hunter')
  }
})

test('a row can be edited, and text that is no row is refused and kept', async ({ panel, page }) => {
  await press(panel, /^1 title/)
  await press(panel, 'Edit')
  const editor = panel.locator('textarea')
  const edited = (await editor.inputValue()).replace('Normalized', 'Edited')
  await editor.fill('[]')
  await press(panel, 'Apply')
  await expect(panel.getByRole('alert')).toHaveText('A row must be an object.')
  await expect(editor).toHaveValue('[]')
  await editor.fill(edited)
  await press(panel, 'Apply')
  expect(await page.evaluate(() => app.posts.getResource(1))).toMatchObject({
    title: 'Edited caches',
    author: { name: 'Ada' },
  })
  expect(await requestsOf(page)).toEqual(['GET /posts', 'GET /users/1'])
})

test('a view can be refetched and invalidated, on a network that fails', async ({ panel }) => {
  await turnTo(panel, 'Views')
  await panel.getByLabel('Network').selectOption('failing')
  await press(panel, /^Refetch/)
  await expect(rowOf(panel, 'posts.list')).toContainText('500')
  await panel.getByLabel('Network').selectOption('normal')
  await press(panel, /^Invalidate posts.list/)
  await expect(rowOf(panel, 'posts.list')).toContainText('success')
})

test('offline, writes wait in the outbox, and removing the panel brings the network back', async ({
  panel,
  page,
}) => {
  await page.evaluate(async () => void (await app.persist()))
  await panel.getByLabel('Network').selectOption('offline')
  await page.evaluate(() =>
    [1, 2].forEach((id) => app.api.patch(id, { title: `Queued ${id}` }).catch(() => {})),
  )
  await turnTo(panel, 'Outbox (2)')
  await press(rowOf(panel, 'Queued 1'), 'Discard')
  await expect(panel.locator('tbody tr')).toHaveText([/Queued 2.*waiting/])
  await page.evaluate(() => app.unmount())
  await expect(page.locator('restweave-devtools')).toHaveCount(0)
  await expect
    .poll(async () => (await requestsOf(page)).filter((line) => line.startsWith('PATCH')))
    .toEqual(['PATCH /posts/2'])
})

test('it can be worked by keyboard, and keeps its focus while the cache changes', async ({ panel, page }) => {
  const { keyboard } = page
  await expect(panel.getByRole('tab', { name: 'Entities' })).toBeFocused()
  await keyboard.press('ArrowLeft')
  await expect(panel.getByRole('tab', { name: 'Outbox', selected: true })).toBeFocused()
  await keyboard.press('Home')
  await panel.getByRole('searchbox').focus()
  await keyboard.type('cach')
  await page.evaluate(() => app.posts.forceUpdate({ id: 1, title: 'Caches anew' }))
  await expect(panel).toContainText('Caches anew')
  await keyboard.type('es')
  await expect(panel.getByRole('searchbox')).toHaveValue('caches')
  for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await keyboard.press(key)
  await expect(panel.getByRole('heading', { name: 'posts 1' })).toBeFocused()
  await keyboard.press('Escape')
  await expect(page.getByRole('button', { name: 'Restweave devtools' })).toBeFocused()
})

test('it draws one page of 100,000 entities, searches them all, and bounds its log', async ({
  panel,
  page,
}) => {
  await page.evaluate(() => {
    const things = app.declare('things')
    things.retain()
    things.forceUpdate(Array.from({ length: 100_000 }, (_, id) => ({ id, name: `Thing ${id}!` })))
    for (let id = 0; id < 600; id++) things.forceUpdate({ id, seen: true })
  })
  await press(panel, /^things/)
  await expect(panel).toContainText('1–50 of 100,000')
  expect(await panel.locator('*').count()).toBeLessThan(300)
  await panel.getByRole('searchbox').fill('g 99999!')
  await expect(panel.locator('.summary')).toHaveText(['name: "Thing 99999!"'])
  await turnTo(panel, 'Requests')
  await expect(panel).toContainText('1–50 of 500')
})

test('with a target, it starts open and fills that element', async ({ panel, page }) => {
  await page.evaluate(() => {
    app.unmount()
    const target = document.body.appendChild(document.createElement('aside'))
    Object.assign(target.style, { width: '400px', height: '500px' })
    app.mountDevtools(app.cache, { target })
  })
  expect(await panel.boundingBox()).toEqual(await page.locator('aside').boundingBox())
})

for (const colorScheme of ['light', 'dark'] as const)
  test(`axe finds no fault in the ${colorScheme} theme`, async ({ panel, page }, { outputDir }) => {
    test.slow()
    await page.emulateMedia({ colorScheme })
    await answerLate(page)
    await patchTwiceUnanswered(page)
    await press(panel, /^1 (pending )?title/)
    for (const tab of ['Entities', 'Views', 'Requests']) {
      await turnTo(panel, tab)
      await panel.screenshot({ path: join(outputDir, `${tab}.png`) })
      const { violations } = await new AxeBuilder({ page })
        .include('restweave-devtools')
        .setLegacyMode()
        .analyze()
      expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([])
    }
  })
