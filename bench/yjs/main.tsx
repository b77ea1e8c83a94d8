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

const runScene: RunScene<Options> = (library, options) => {
  const open = LIBRARIES[library]!
  return Promise.resolve(
    options.task === 'edit'
      ? measureEdits(open, options.edit, library !== 'No binding')
      : measureSync(open, options.task === 'size' ? 100_000 : 0),
  )
}

Object.assign(window, { runScene })
