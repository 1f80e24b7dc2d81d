import { isPeer, microseconds } from './figures.js'

const COLUMNS = 2
const PANEL_WIDTH = 440
const LABEL_WIDTH = 120
const BAR_WIDTH = 240
const ROW = 18

const escaped = (text) => text.replace(/[<&]/g, (character) => `&#${character.charCodeAt(0)};`)
const colourOf = (name) => (name === 'literal' ? '#24292f' : isPeer(name) ? '#afb8c1' : '#0969da')

function panel({ title, ns }, x, y) {
  const longest = Math.max(...Object.values(ns))
  const bars = Object.entries(ns)
    .sort((a, b) => a[1] - b[1])
    .map(([name, time], i) => {
      const top = (i + 1) * ROW
      const width = Math.max(1, Math.round((time / longest) * BAR_WIDTH))
      return [
        `<text x="${LABEL_WIDTH - 8}" y="${top}" text-anchor="end">${escaped(name)}</text>`,
        `<rect x="${LABEL_WIDTH}" y="${top - 11}" width="${width}" height="13" fill="${colourOf(name)}"/>`,
        `<text x="${LABEL_WIDTH + width + 6}" y="${top}">${microseconds(time)} µs</text>`,
      ].join('')
    })
  return [
    `<g transform="translate(${x} ${y})">`,
    `<text x="${LABEL_WIDTH}" font-weight="bold">${escaped(title)}</text>`,
    ...bars,
    '</g>',
  ]
}

/** An SVG with one panel of bars for each workload. Each panel has a linear scale of its own. */
export function chartOf(workloads) {
  const lines = []
  let y = ROW * 1.5
  for (let first = 0; first < workloads.length; first += COLUMNS) {
    const row = workloads.slice(first, first + COLUMNS)
    lines.push(...row.flatMap((workload, column) => panel(workload, column * PANEL_WIDTH, y)))
    y += (Math.max(...row.map(({ ns }) => Object.keys(ns).length)) + 2) * ROW
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${COLUMNS * PANEL_WIDTH}" height="${y - ROW}" font-family="sans-serif" font-size="12" fill="#24292f">
<title>Time per call of each library. Shorter is faster.</title>
<rect width="100%" height="100%" fill="#fff"/>
${lines.join('\n')}
</svg>
`
}
