import { memo, type ReactElement } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { median, type RunScene } from '../suite.ts'
import { time } from '../timing.ts'
import { LIBRARIES, type Row } from './libraries.ts'
import type { Options } from './scenes.ts'

const POLLS = 15

const rowFor = (id: number): Row => ({ id, title: `Task ${id}`, done: false, tags: ['a'] })

/** A server's rows. Each answer is parsed anew, so it shares nothing with the one before it. */
function createServer({ rows: count, inserts }: Options): { edit(): void; answer(): Row[] } {
  const rows = Array.from({ length: count }, (_, id) => rowFor(id))
  let edits = 0
  return {
    edit() {
      rows[(++edits * 7919) % count]!.title = `Edited ${edits}`
      if (inserts) rows.unshift(rowFor(rows.length))
    },
    answer: () => JSON.parse(JSON.stringify(rows)) as Row[],
  }
}

const runScene: RunScene<Options> = async (library, options) => {
  const server = createServer(options)
  const app = LIBRARIES[library as keyof typeof LIBRARIES](server.answer())
  const rendered: Row[] = []
  const Item = memo(function Item({ row }: { row: Row }): ReactElement {
    rendered.push(row)
    return <p>{row.title}</p>
  })
  const List = (): ReactElement[] => app.useRows().map((row) => <Item key={row.id} row={row} />)
  // Not in the document, so that no layout is timed.
  const root = createRoot(document.createElement('div'))
  flushSync(() => root.render(<List />))

  const compares: number[] = []
  const polls: number[] = []
  for (let poll = 0; poll < POLLS; poll++) {
    server.edit()
    const [first, second] = [server.answer(), server.answer()]
    await new Promise((resolve) => setTimeout(resolve, 20))
    rendered.length = 0
    compares.push(time(() => app.compare(first)))
    polls.push(time(() => flushSync(() => app.receive(second))))

    const expected = !options.inserts ? 1 : app.followsRows ? 2 : second.length
    if (rendered.length !== expected) {
      throw new Error(`${library} rendered ${rendered.length} rows, not ${expected}.`)
    }
  }
  return { compare: median(compares), poll: median(polls) }
}

Object.assign(window, { runScene })
