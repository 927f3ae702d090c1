import { conditions, online } from './conditions.ts'
import { log, record } from './log.ts'

const HOLD = 2000
const RELEASE_GAP = 100

/** Sent with each request, so that the server does not tell this page of its own writes. */
export const pageId = crypto.randomUUID()

const wait = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))

const held: { id: number; release(): void }[] = []
let newestAnswered = 0

/** Collects answers for a while, then lets them through, the latest request's first. */
function hold(id: number): Promise<void> {
  if (!held.length)
    setTimeout(() => {
      const answers = held.splice(0).sort((a, b) => b.id - a.id)
      answers.forEach(({ release }, index) => setTimeout(release, index * RELEASE_GAP))
    }, HOLD)
  return new Promise((release) => held.push({ id, release }))
}

async function exchange(request: Request, id: number): Promise<Response> {
  if (!online.get()) throw new TypeError('there is no connection')
  const { latency, reorder, failWrites } = conditions.getState()
  const response =
    failWrites && request.method !== 'GET'
      ? Response.json({ message: 'The network panel is failing writes' }, { status: 403 })
      : await fetch(request)
  // The delays come after the server has answered, which is what makes a late answer out of date.
  if (latency) await wait(latency)
  if (reorder) await hold(id)
  request.signal.throwIfAborted()
  return response
}

function describe({ url }: Request): string {
  const { pathname, searchParams } = new URL(url)
  const ids = searchParams.getAll('id')
  if (ids.length > 2) searchParams.set('id', `[${ids.length} ids]`)
  const query = [...searchParams].filter(([name]) => !['_sort', '_order', '_limit'].includes(name))
  return pathname.replace('/api', '') + query.map((pair, at) => (at ? '&' : '?') + pair.join('=')).join('')
}

/** A `fetch` that obeys the network panel, and writes to its log. */
export const wire =
  (via: string): typeof fetch =>
  async (input, init) => {
    const request = new Request(input, init)
    request.headers.set('x-page', pageId)
    const id = record({ method: request.method, text: describe(request), via })
    const { reorder } = conditions.getState()
    const started = performance.now()
    try {
      const response = await exchange(request, id)
      const overtaken = reorder && newestAnswered > id
      newestAnswered = Math.max(newestAnswered, id)
      log.actions.settle(id, { result: response.status, ms: performance.now() - started, overtaken })
      return response
    } catch (error) {
      log.actions.settle(id, { result: request.signal.aborted ? 'aborted' : 'failed' })
      throw error
    }
  }
