import { contenders, peers } from '../plan.js'
import { headlinesOf } from './compare.js'
import { formatBytes, formatValue } from './format.js'

const MARGIN = 20
const HEADER = 56
const PANEL_WIDTH = 420
const LABEL_WIDTH = 160
const BAR_WIDTH = 180
const ROW = 19

// The chart paints its own background, so it stays readable where the page's theme is not the system's.
const style = `
  text { font: 12px system-ui, sans-serif; fill: #3d444d }
  .ground { fill: #ffffff }
  .title, .own { font-weight: 600; fill: #14181d }
  .title { font-size: 13px }
  .bar { fill: #9aa4b0 }
  .bar.own { fill: #0b62d6 }
  @media (prefers-color-scheme: dark) {
    text { fill: #b9c2cc }
    .ground { fill: #0d1117 }
    .title, .own { fill: #f0f4f8 }
    .bar { fill: #5f6a77 }
    .bar.own { fill: #58a6ff }
  }`

const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')

const isDrawn = (id) => id === 'restweave' || peers.includes(id)

function panelsOf({ cases, bundles }) {
  const measured = headlinesOf(cases).map(({ title, results, metric }) => ({
    title,
    bars: Object.entries(results)
      .filter(([id, result]) => isDrawn(id) && result[metric] !== undefined)
      .map(([id, { [metric]: value }]) => ({
        id,
        name: contenders[id].name,
        value,
        label: formatValue(metric, value),
      })),
  }))
  const bars = bundles
    .filter(({ contender }) => isDrawn(contender))
    .map(({ contender, name, bytes }) => ({
      id: contender,
      name,
      value: bytes,
      label: formatBytes(bytes),
    }))
  return [...measured, { title: 'Bundle size, gzipped', bars }]
}

function drawPanel({ title, bars }, x, y) {
  const longest = Math.max(...bars.map(({ value }) => value))
  const rows = bars
    .toSorted((a, b) => a.value - b.value)
    .map(({ id, name, value, label }, i) => {
      const own = id === 'restweave' ? ' own' : ''
      const top = 10 + i * ROW
      const width = Math.max(1.5, (value / longest) * BAR_WIDTH)
      return [
        `<text class="name${own}" x="${LABEL_WIDTH - 8}" y="${top + 11}" text-anchor="end">${escape(name)}</text>`,
        `<rect class="bar${own}" x="${LABEL_WIDTH}" y="${top}" width="${width.toFixed(1)}" height="13"/>`,
        `<text class="value${own}" x="${(LABEL_WIDTH + width + 6).toFixed(1)}" y="${top + 11}">${label}</text>`,
      ].join('')
    })
  return [
    `<g transform="translate(${x} ${y})">`,
    `<text class="title">${escape(title)}</text>`,
    ...rows,
    '</g>',
  ].join('\n')
}

/** An SVG with a panel of bars for each workload at its base size, two panels to a row. */
export function drawChart(run) {
  const panels = panelsOf(run)
  const drawn = []
  let y = HEADER
  for (let i = 0; i < panels.length; i += 2) {
    const pair = panels.slice(i, i + 2)
    drawn.push(...pair.map((panel, column) => drawPanel(panel, MARGIN + column * PANEL_WIDTH, y)))
    y += Math.max(...pair.map(({ bars }) => bars.length)) * ROW + 42
  }
  const [width, height] = [MARGIN * 2 + PANEL_WIDTH * 2, y - MARGIN]
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">
<title>Restweave and its peers on each workload</title>
<style>${style}
</style>
<rect class="ground" width="${width}" height="${height}" rx="8"/>
<text x="${MARGIN}" y="26">Shorter is better. Times are medians, and each panel has its own linear scale.</text>
${drawn.join('\n')}
</svg>
`
}
