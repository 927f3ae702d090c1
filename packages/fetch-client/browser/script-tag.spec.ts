import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { expect, test } from '@playwright/test'
import jsonServer from 'json-server'

const app = `
  const client = Restweave.createFetchClient({ baseUrl: '/api' })
  const users = Restweave.createResource({ name: 'users', url: '/users', client })
  const author = Restweave.hasOne(() => users, { foreignKey: 'userId' })
  const posts = Restweave.createResource({ name: 'posts', url: '/posts', client, relations: { author } })

  posts.item(1, { include: { author: true } }).subscribe(({ data }) => {
    document.querySelector('h1').textContent = data ? data.title + ' by ' + data.author?.name : ''
  })
  document.querySelector('button').onclick = () => users.getApiHandlers().patch(1, { name: 'Grace' })
`

const builds = {
  '@restweave/fetch-client': '../dist/restweave.min.js',
  restweave: '../../../dist/restweave.min.js',
}

for (const [name, file] of Object.entries(builds)) {
  const path = fileURLToPath(new URL(file, import.meta.url))

  test(`the script in ${name} adds one global`, async ({ page }) => {
    const globals = () => page.evaluate(() => Object.keys(window))
    const before = await globals()
    await page.addScriptTag({ path })
    expect((await globals()).filter((key) => !before.includes(key))).toEqual(['Restweave'])
  })

  test(`a page with only the script in ${name} shows related entities and follows an edit`, async ({
    page,
  }) => {
    const router = jsonServer.router({
      users: [{ id: 1, name: 'Ada' }],
      posts: [{ id: 1, title: 'Hello', userId: 1 }],
    })
    const html = `<!doctype html><h1></h1><button>Rename</button><script src="/restweave.js"></script><script>${app}</script>`
    const server = jsonServer
      .create()
      .get('/', (_request, response) => response.send(html))
      .get('/restweave.js', (_request, response) => response.sendFile(path))
      .use('/api', router)
      .listen(0, '127.0.0.1')
    await once(server, 'listening')
    const errors: Error[] = []
    page.on('pageerror', (error) => errors.push(error))

    try {
      await page.goto(`http://127.0.0.1:${server.address().port}`)
      await expect(page.getByRole('heading')).toHaveText('Hello by Ada')
      await page.getByRole('button').click()
      await expect(page.getByRole('heading')).toHaveText('Hello by Grace')
      await expect.poll(() => router.db.getState().users).toEqual([{ id: 1, name: 'Grace' }])
      expect(errors).toEqual([])
    } finally {
      server.closeAllConnections()
      server.close()
    }
  })
}
