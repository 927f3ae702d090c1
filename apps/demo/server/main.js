import { buildPage } from './page.js'
import { serve } from './serve.js'

const wanted = process.env.PORT || '5173'
if (!/^\d+$/.test(wanted) || Number(wanted) > 65_535) {
  console.error(`PORT must be a number from 0 to 65535, not "${wanted}"`)
  process.exit(1)
}

const { port, url } = await serve(await buildPage(), Number(wanted))
if (Number(wanted) && port !== Number(wanted)) console.log(`Port ${wanted} is taken, so this is another.`)
console.log(`\n  Restweave demo: ${url}\n\n  The server keeps edits in memory. Ctrl+C stops it.\n`)
