import { assertHolds } from '../check.js'
import { nestedList } from '../data.js'

async function open(contender, { model, text, forEdits }) {
  const cache = await contender.nested(model, { forEdits })
  const body = JSON.parse(text)
  const start = performance.now()
  const list = await cache.load(body)
  return { cache, list, ms: performance.now() - start }
}

const openHeld = (meter, contender, source) =>
  meter.held({
    rehearse: () => open(contender, { ...source, text: source.excerpt }),
    build: () => open(contender, source),
  })

export async function load(contender, job, meter) {
  const source = nestedList(job, contender.typenames)
  const expected = JSON.parse(source.text)
  if (contender.parse) {
    const run = () => contender.parse(source.text)
    return meter.time({ run, check: (list) => assertHolds(list, expected, 'list') })
  }

  await checkHeld(meter, contender, source, expected)
  await meter.time({
    prepare: async () => ({ cache: await contender.nested(source.model), body: JSON.parse(source.text) }),
    run: ({ cache, body }) => cache.load(body),
    async check(list, { cache }) {
      assertHolds(list, expected, 'list')
      await cache.close?.()
    },
  })
}

async function checkHeld(meter, contender, source, expected) {
  const { cache, list, ms } = await openHeld(meter, contender, source)
  assertHolds(list, expected, 'list')
  await meter.warmedUp(ms)
  await cache.close?.()
}

/** What a library leaves undone while loading, it pays for here. */
export async function firstEdit(contender, job, meter) {
  const source = nestedList(job, contender.typenames)
  const expected = JSON.parse(source.text)
  const id = renameFirstShared(expected, source.shared)
  await meter.time({
    prepare: () => open(contender, { ...source, forEdits: true }),
    run: ({ cache }) => cache.rename(id, 'Changed'),
    async check(list, { cache }) {
      assertHolds(list, expected, 'list')
      await cache.close?.()
    },
  })
}

/** Renames every copy of one entity that the items of `list` share, and returns its id. */
function renameFirstShared(list, { key, within }) {
  const [{ [key]: id }] = within(list[0])
  for (const entity of list.flatMap(within)) if (entity[key] === id) entity.name = 'Changed'
  return id
}

export async function refetch(contender, job, meter) {
  const source = nestedList(job, contender.typenames)
  const expected = JSON.parse(source.text)
  const { cache } = await open(contender, source)
  await meter.time({
    prepare: () => JSON.parse(source.text),
    run: (body) => cache.reload(body),
    check: (list) => assertHolds(list, expected, 'list'),
  })

  // Equal answers cannot show that the cache reads them at all.
  renameFirstShared(expected, source.shared)
  assertHolds(await cache.reload(structuredClone(expected)), expected, 'changed list')
}

export async function rename(contender, job, meter) {
  const source = nestedList(job, contender.typenames)
  const { key, within } = source.shared
  const expected = JSON.parse(source.text)
  const copies = expected.flatMap(within)
  const ids = [...new Set(copies.map((entity) => entity[key]))]
  const { cache } = await openHeld(meter, contender, { ...source, forEdits: true })

  const names = new Map()
  let list
  await meter.timeEach({
    run(step) {
      const id = ids[step % ids.length]
      const name = `Name ${step}`
      names.set(id, name)
      list = cache.rename(id, name)
    },
    check() {
      for (const entity of copies) entity.name = names.get(entity[key]) ?? entity.name
      assertHolds(list, expected, 'list')
    },
  })
}
