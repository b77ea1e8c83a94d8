import * as Y from 'yjs'
import { median, type RunScene, type Sample } from '../suite.ts'
import { LIBRARIES, type App, type Row } from './libraries.ts'
import type { Edit, Options } from './scenes.ts'

declare const gc: () => void

type Open = (doc: Y.Doc) => App

const ROWS = 10_000
const ROUNDS = 15
const EDITS_PER_ROUND = 100

const rowAt = (id: number): Row => ({ id, title: `Task ${id}`, done: id % 3 === 0, count: 0 })
const createRows = (): Row[] => Array.from({ length: ROWS }, (_, id) => rowAt(id))
/** Reaches every row once in 10,000 edits, in no order. */
const scatter = (nth: number): number => (nth * 7919) % ROWS

function time(task: () => void): number {
  const start = performance.now()
  task()
  return performance.now() - start
}

function expectSame(a: readonly Row[], b: readonly Row[]): void {
  const textOf = (rows: readonly Row[]): string => JSON.stringify(rows, Object.keys(rowAt(0)))
  if (a.length < ROWS || textOf(a) !== textOf(b)) throw new Error('The two sides differ.')
}

function measureEdits(open: Open, edit: Edit, isBound: boolean): Sample {
  const [from, to] = [new Y.Doc(), new Y.Doc()]
  const [sender, receiver] = [open(from), open(to)]
  sender.fill(createRows())
  if (isBound) Y.applyUpdate(to, Y.encodeStateAsUpdate(from))
  else receiver.fill(createRows())

  const updates: Uint8Array[] = []
  from.on('update', (update) => updates.push(update))
  const make = (app: App, nth: number): void =>
    edit === 'add' ? app.add(rowAt(ROWS + nth)) : app[edit](scatter(nth), nth + 1)

  const [sending, receiving]: [number[], number[]] = [[], []]
  gc()
  for (let round = 0; round < ROUNDS; round++) {
    const timeEach = (task: (nth: number) => void): number => {
      const all = time(() => {
        for (let at = 0; at < EDITS_PER_ROUND; at++) task(round * EDITS_PER_ROUND + at)
      })
      return (all * 1000) / EDITS_PER_ROUND
    }
    sending.push(timeEach((nth) => make(sender, nth)))
    receiving.push(
      timeEach((nth) => (isBound ? Y.applyUpdate(to, updates[nth]!) : make(receiver, nth))),
    )
  }
  expectSame(sender.getRows(), receiver.getRows())
  const bytes = Math.max(0, ...updates.map((update) => update.length))
  return { sender: median(sending), receiver: median(receiving), bytes }
}

function measureSync(open: Open, edits: number): Sample {
  const doc = new Y.Doc()
  const [app, rows] = [open(doc), createRows()]
  let whole: Uint8Array = new Uint8Array()
  const share = time(() => {
    app.fill(rows)
    whole = Y.encodeStateAsUpdate(doc)
  })
  for (let nth = 0; nth < edits; nth++) app.set(scatter(nth), nth + 1)
  whole = Y.encodeStateAsUpdate(doc)

  const copy = new Y.Doc()
  const newcomer = open(copy)
  let received: readonly Row[] = []
  gc()
  const join = time(() => {
    Y.applyUpdate(copy, whole)
    received = newcomer.getRows()
  })
  expectSame(app.getRows(), received)
  return { share, join, size: whole.length / 1e6 }
}

/** The size of a document after one user's edits, which begin from `start` rows. */
function measureGrowth(open: Open): Sample {
  function sizeAfter(start: number, count: number, edit: (app: App, nth: number) => void): number {
    const doc = new Y.Doc()
    // Most random client ids are this long, and positions contain them.
    doc.clientID = 3_000_000_000
    const app = open(doc)
    app.fill(createRows().slice(0, start))
    for (let nth = 0; nth < count; nth++) edit(app, nth)
    return Y.encodeStateAsUpdate(doc).length / 1e6
  }
  let seed = 1
  const anyOf20 = (): number => (seed = (seed * 48_271) % 2_147_483_647) % 20
  const insert = (app: App, nth: number): void => app.insert(nth >> 1, rowAt(nth))
  const drag = (app: App): void => app.move(anyOf20(), anyOf20())
  return {
    appended: sizeAfter(0, 1000, (app, nth) => app.add(rowAt(nth))),
    inserted: sizeAfter(0, 1000, insert),
    insertedMore: sizeAfter(0, 4000, insert),
    dragged: sizeAfter(20, 10_000, drag),
    draggedMore: sizeAfter(20, 40_000, drag),
    removed: sizeAfter(0, 1000, (app, nth) => {
      app.add(rowAt(nth))
      app.remove(0)
    }),
  }
}

const runScene: RunScene<Options> = (library, options) => {
  const open = LIBRARIES[library]!
  if (options.task === 'growth') return Promise.resolve(measureGrowth(open))
  return Promise.resolve(
    options.task === 'edit'
      ? measureEdits(open, options.edit, library !== 'No binding')
      : measureSync(open, options.task === 'size' ? 100_000 : 0),
  )
}

Object.assign(window, { runScene })
