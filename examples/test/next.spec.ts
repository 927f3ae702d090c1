import { expect, test, type Page } from '@playwright/test'
import { expectNothingShared, open, recordTexts, serve } from './support.ts'

const HOUR = 3_600_000

const click = (page: Page, name: string) => page.getByRole('button', { name }).first().click()
const firstNote = (page: Page) => page.locator('li a:visible').first()

async function star(page: Page) {
  await click(page, 'Star in the browser')
  await expect(firstNote(page)).toContainText('★')
  await expect(page.locator('ul:visible')).toHaveAttribute('aria-busy', 'false')
}

const setClock = (page: Page, skew: number) =>
  page.addInitScript((skew) => {
    const { now } = Date
    Date.now = () => now() + skew
  }, skew)

for (const name of ['next', 'next-classic'] as const)
  test.describe(name, () => {
    const site = serve(name)

    test('a page hydrates with no warning, and each piece of data is fetched and sent once', async ({
      page,
    }) => {
      const response = await open(page, `${site.url}/notes`)
      await expect(page.locator('h1')).toHaveText(`Hello, ${site.user}`)
      await expect(firstNote(page)).toHaveText(`Groceries of ${site.user}`)
      expect(site.requests.toSorted()).toEqual(['GET /notes', 'GET /profile'])
      const html = await response!.text()
      expect(html.match(/pinnedId/g)).toHaveLength(1)
      // Once as HTML, and once as data.
      expect(html.match(/Travel of/g)).toHaveLength(2)
    })

    test('40 users at once share nothing', async () => {
      await expectNothingShared((user) => site.get('/notes', user))
      expect(site.requests).toHaveLength(80)
    })

    test('the default cache serves one request, in a Server Component and in a route handler', async () => {
      for (const path of ['/checks/default-cache', '/checks/default-cache/route']) {
        await expectNothingShared((user) => site.get(path, user))
        expect((await site.get(path, site.user)).text).toContain('Version 1')
      }
      // Within a request it is still a cache: the view finds what the handler fetched.
      expect(site.requests.filter((line) => line === 'GET /notes')).toHaveLength(82)
    })

    test('the default cache serves one request in a Server Action', async ({ page }) => {
      await open(page, `${site.url}/checks/default-cache`)
      await site.get('/checks/default-cache', 'user0x')
      await click(page, 'Act')
      await page.waitForURL(/read=/)
      expect(new Set(decodeURIComponent(page.url()).match(/user\d+x/g))).toEqual(new Set([site.user]))
    })

    test("a 'use cache' function sees nothing that its request fetched", async () => {
      expect((await site.get('/checks/default-cache/cached', site.user)).text).toContain('shared: {}')
    })

    for (const skew of [-HOUR, HOUR])
      test(`a refresh updates a row that the browser wrote, with its clock ${skew / HOUR} h off`, async ({
        page,
      }) => {
        await setClock(page, skew)
        // The first request to a new server is slow, which would leave the two clocks loosely tied.
        await site.get('/notes', site.user)
        await open(page, `${site.url}/notes`)
        await star(page)
        site.api.notesOf(site.user)[0].title = 'Changed elsewhere'
        // Longer ago than the page took to load, so that no doubt is left.
        const loadTime = await page.evaluate(() => performance.getEntriesByType('navigation')[0]!.duration)
        await page.waitForTimeout(loadTime)
        await click(page, 'Refresh')
        await expect(firstNote(page)).toHaveText('Changed elsewhere')
        expect(site.browserRequests).toEqual(['PATCH /notes/1'])
      })

    test('a Server Action updates a row that the browser wrote', async ({ page }) => {
      await open(page, `${site.url}/notes`)
      await star(page)
      await click(page, 'Shout on the server')
      await expect(firstNote(page)).toHaveText(`GROCERIES OF ${site.user.toUpperCase()} ★`)
    })

    test('a refresh that was overtaken by a write never shows, and a read settles it', async ({ page }) => {
      await setClock(page, -HOUR)
      await open(page, `${site.url}/notes`)
      const { arrival, release } = site.hold('GET /notes')
      await click(page, 'Refresh')
      await arrival
      await star(page)
      const texts = await recordTexts(page, 'li:first-child a')
      release()
      await expect.poll(() => site.browserRequests).toEqual(['PATCH /notes/1', 'GET /notes/1'])
      expect(await texts()).toEqual([`Groceries of ${site.user} ★`])
    })

    test('Back brings no older snapshot back', async ({ page }) => {
      await open(page, `${site.url}/notes`)
      site.api.notesOf(site.user)[0].title = 'Changed elsewhere'
      await firstNote(page).click()
      await expect(page.locator('h2:visible')).toHaveText('Changed elsewhere')
      await page.goBack()
      await expect(firstNote(page)).toHaveText('Changed elsewhere')
      await page.waitForLoadState('networkidle')
      expect(site.browserRequests).toEqual([])
    })

    test('another user gets another cache', async ({ page }) => {
      await open(page, `${site.url}/notes`)
      await star(page)
      await page.getByLabel('User').fill('ada')
      await click(page, 'Sign in')
      await expect(page.locator('h1:visible')).toHaveText('Hello, ada')
      await expect(firstNote(page)).toHaveText('Groceries of ada')
    })

    test('a prerendered page shows the data of the build, and then reads again', async ({ page }) => {
      await setClock(page, -24 * HOUR)
      site.api.news[0].title = 'Version 1.1 is out'
      expect((await site.get('/')).text).toContain('<h2>Version 1 is out')
      await open(page, site.url)
      await expect(page.locator('h2')).toHaveText('Version 1.1 is out')
      expect(site.browserRequests).toEqual(['GET /news'])

      await page.getByRole('link', { name: 'Notes' }).click()
      await expect(firstNote(page)).toHaveText(`Groceries of ${site.user}`)
      expect(site.browserRequests).not.toContain('GET /notes')
    })

    test('a bare useResource and a load on the server can be prerendered', async ({ page }) => {
      await open(page, `${site.url}/checks/bare`)
      await expect(page.locator('p')).toHaveText('Version 1 is out, Version 1 is out')
      await expect(page.locator('h2')).toHaveCount(2)
      expect(site.requests).toEqual(site.browserRequests)
    })

    test('a prerendered provider serves the parts below it that are rendered for the request', async ({
      page,
    }) => {
      const served = (await site.get('/checks/shell', site.user)).text
      expect(served).toContain(`<h3>Groceries of ${site.user}`)
      site.requests = []
      await open(page, `${site.url}/checks/shell`)
      await expect(page.locator('h2')).toContainText('Version')
      await expect(page.locator('h3')).toHaveText(`Groceries of ${site.user}`)
      expect([site.requests.toSorted(), site.browserRequests]).toEqual([['GET /news', 'GET /notes/1'], []])
    })

    test('a part that streams in late hydrates, though the browser has newer data by then', async ({
      page,
    }) => {
      const { release } = site.hold('GET /notes/2')
      await page.goto(`${site.url}/checks/late`, { waitUntil: 'commit' })
      await expect(page.locator('h2')).toContainText('Version')
      site.api.notesOf(site.user)[0].title = 'Changed elsewhere'
      await expect(page.locator('h3')).toHaveText('Changed elsewhere')
      release()
      await expect(page.locator('section')).toHaveText(/^Version.*Changed elsewhere$/)
      expect(site.browserRequests).not.toContain('GET /notes/2')
    })

    if (name === 'next-classic')
      test("a client may call Next's cookies() and redirect(), and opt out of its cache", async ({
        page,
      }) => {
        site.api.news[0].title = 'Version 1.2 is out'
        expect((await site.get('/checks/classic')).text).toContain('Version 1.2 is out')
        await expectNothingShared((user) => site.get('/checks/classic/headers', user))
        await page.context().clearCookies()
        await page.goto(`${site.url}/checks/classic/headers`)
        await page.waitForURL(`${site.url}/`)
      })
  })

test.describe('next dev', () => {
  const site = serve('next', 'dev')

  test("a resource's url can be edited while the server runs", async ({ page }) => {
    await open(page, `${site.url}/notes`)
    await expect(firstNote(page)).toHaveText(`Groceries of ${site.user}`)
    const undo = site.edit('lib/api.ts', "url: '/notes'", "url: '/news'")
    try {
      await expect(firstNote(page)).toContainText('Version 1')
      expect(await site.get('/notes', site.user)).toMatchObject({
        status: 200,
        text: expect.stringContaining('Version 1'),
      })
    } finally {
      undo()
    }
  })
})
