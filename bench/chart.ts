import { formatNumber, median, type Row } from './suite.ts'

const PANEL = { width: 430, height: 215, label: 105, bar: 230 }
const LINE = 23

function drawPanel({ title, unit, values }: Row, index: number): string {
  const medians = Object.entries(values).map(([name, runs]) => [name, median(runs)] as const)
  const longest = Math.max(...medians.map(([, value]) => value))
  const bars = medians.map(([name, value], line) => {
    const y = 40 + line * LINE
    const width = Math.max(1, Math.round((value / longest) * PANEL.bar))
    return [
      `<text y="${y}">${name}</text>`,
      `<rect x="${PANEL.label}" y="${y - 12}" width="${width}" height="15" rx="3" fill="${line ? '#b6c0bd' : '#0f766e'}"/>`,
      `<text x="${PANEL.label + width + 6}" y="${y}">${formatNumber(value)} ${unit}</text>`,
    ].join('')
  })
  const [x, y] = [20 + (index % 2) * PANEL.width, 20 + Math.floor(index / 2) * PANEL.height]
  return `<g transform="translate(${x} ${y})"><text y="12" font-weight="700">${title}</text>\n${bars.join('\n')}</g>`
}

/** One panel of bars per row, each on a linear scale of its own that starts at zero. */
export function drawChart(rows: Row[]): string {
  const [width, height] = [PANEL.width * 2 + 20, Math.ceil(rows.length / 2) * PANEL.height + 10]
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="system-ui, sans-serif" font-size="13" fill="#17211f">
<rect width="100%" height="100%" rx="10" fill="#fff"/>
${rows.map(drawPanel).join('\n')}
</svg>
`
}
