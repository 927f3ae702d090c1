import { Window } from 'happy-dom'
import { assertHolds } from '../check.js'
import { flatTable } from '../data.js'

// React and the bindings look for a DOM as they load.
globalThis.window = new Window()
globalThis.document = window.document
globalThis.navigator ??= window.navigator
const { createElement: h } = await import('react')
const { flushSync } = await import('react-dom')
const { createRoot } = await import('react-dom/client')

async function prepare(contender, table) {
  const { wrap, useRow, edit } = await contender.react(table)
  const counter = { renders: 0 }
  function Row({ id }) {
    counter.renders++
    return h('li', null, useRow(id).name)
  }
  const rows = table.rows()
  const page = wrap(h('ul', null, ...rows.map(({ id }) => h(Row, { id }))))
  const container = document.createElement('div')
  const root = createRoot(container)
  return {
    rows,
    counter,
    edit,
    mount: () => flushSync(() => root.render(page)),
    unmount: () => root.unmount(),
    check() {
      const shown = Array.from(container.firstChild.childNodes, (item) => ({ name: item.textContent }))
      const names = rows.map(({ name }) => ({ name }))
      assertHolds(shown, names, 'page')
    },
  }
}

export const mount = (contender, job, meter) =>
  meter.time({
    prepare: () => prepare(contender, flatTable(job)),
    run: (app) => app.mount(),
    check(_, app) {
      app.check()
      app.unmount()
    },
  })

export async function edit(contender, job, meter) {
  async function open(table) {
    const prepared = await prepare(contender, table)
    prepared.mount()
    return prepared
  }
  const table = flatTable(job)
  const app = await meter.held({ rehearse: () => open(table.excerpt()), build: () => open(table) })
  app.counter.renders = 0
  await meter.timeEach({
    run(step) {
      const row = app.rows[step % app.rows.length]
      row.name = `Name ${step}`
      flushSync(() => app.edit(row.id, row.name))
    },
    check(steps) {
      assertHolds(app.counter.renders, steps, 'the number of renders')
      app.check()
    },
  })
}
