import { playground, withBrowser } from '../support/browser'

const open = withBrowser()

/** Each example's boxes as `start+span`, in columns of its outer row, measured on screen. */
function measure(page) {
  return page.$$eval('section[id]', (sections) =>
    Object.fromEntries(
      sections.map((section) => {
        const row = section.querySelector('.grid-row').getBoundingClientRect()
        const inColumns = (pixels) => Math.round((pixels / row.width) * 120) / 10
        const boxes = [...section.querySelectorAll('.box')]
          .filter((box) => box.offsetParent)
          .map((box) => box.parentElement.getBoundingClientRect())
        return [
          section.id,
          boxes.map((box) => `${inColumns(box.left - row.left)}+${inColumns(box.width)}`).join(' '),
        ]
      }),
    ),
  )
}

const boxesOf = (page, selector) =>
  page.$$eval(selector, (nodes) => nodes.map((node) => node.getBoundingClientRect().toJSON()))

test.each([
  {
    width: 400,
    container: 400,
    lines: 4,
    height: 0,
    layout: {
      spans: '0+12 0+12 0+12 0+12',
      automatic: '0+4 4+4 8+4',
      offset: '0+6',
      push: '0+8 8+4',
      order: '0+4 4+4 8+4',
      reverse: '6+6 0+6',
      align: '3+3 6+3',
    },
  },
  {
    width: 800,
    container: 720,
    lines: 2,
    height: 0.5,
    layout: {
      spans: '0+6 6+6 0+6 6+6',
      offset: '3+6',
      push: '4+8 0+4',
      order: '8+4 0+4 4+4',
      reverse: '6+6 0+6',
      align: '0+3 9+3',
    },
  },
  {
    width: 1440,
    container: 1320,
    lines: 1,
    height: 1,
    layout: {
      spans: '0+3 3+3 6+3 9+3',
      offset: '8+4',
      push: '4+8 0+4',
      order: '8+4 4+4 0+4',
      reverse: '0+6 6+6',
      align: '6+3 9+3',
    },
  },
])('the columns at $width px', async ({ width, container, lines, height, layout }) => {
  const page = await open(playground('grid.html'), { viewport: { width, height: 900 } })
  await page.locator('#nested').waitFor()
  expect(await measure(page)).toMatchObject({ ...layout, nested: '0+4 4+4 8+4' })
  expect((await boxesOf(page, 'main > .grid-container'))[0].width).toBe(container)

  const spans = await boxesOf(page, '#spans .box')
  expect(new Set(spans.map((box) => box.top)).size).toBe(lines)

  const automatic = await boxesOf(page, '#automatic .box')
  expect(automatic[1].left - automatic[0].right).toBeCloseTo(8, 0)
  expect(automatic[1].width).toBeCloseTo(automatic[2].width, 0)

  const [row, aligned, top] = await boxesOf(page, '#align .grid-row, #align .box')
  expect((aligned.top - row.top) / (row.height - aligned.height)).toBeCloseTo(height)
  expect(top.top).toBe(row.top)

  const [tall, first, last] = await boxesOf(page, '#distribute .grid-row, #distribute .box')
  expect([first.top, last.bottom]).toEqual([tall.top, tall.bottom])

  const [heading, fluid] = await boxesOf(page, '#nested h2, #nested .grid-container')
  expect(fluid.width).toBe(heading.width)
})
