// One tab of Chromium stores a list. Each sample is a new tab that restores it.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { chromium } from '@playwright/test'
import { launchOptions } from '../../../../scripts/chromium.js'
import { bundle } from '../bundle.js'

const TABS = 5

async function serve(script) {
  const server = createServer(({ url }, response) => {
    const [type, body] =
      url === '/page.js'
        ? ['text/javascript', script]
        : ['text/html', '<script type="module" src="/page.js"></script>']
    response.writeHead(200, { 'content-type': type }).end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${server.address().port}/`
}

export async function restore(_, { size }, meter, contender) {
  const url = await serve(await bundle("export * from './restore-page.js'", contender))
  const browser = await chromium.launch(launchOptions)
  const context = await browser.newContext()
  async function inNewTab(step) {
    const page = await context.newPage()
    await page.goto(url)
    const result = await page.evaluate(
      async ([script, name, count]) => (await import(script))[name](count),
      ['/page.js', step, size],
    )
    await page.close()
    return result
  }

  try {
    await inNewTab('store')
    for (let tab = 0; tab < TABS; tab++) await meter.sampled(await inNewTab('restore'))
  } finally {
    await browser.close()
  }
}
