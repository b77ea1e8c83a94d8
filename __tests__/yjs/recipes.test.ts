import { readFileSync } from 'node:fs'
import { createStore } from 'truth-store'
import { createHistory } from 'truth-store/history'
import ts from 'typescript'
import {
  applyAwarenessUpdate,
  Awareness,
  encodeAwarenessUpdate,
  removeAwarenessStates,
} from 'y-protocols/awareness'
import * as Y from 'yjs'
import { codeBlocksOf } from '../../scripts/code-blocks'
import { client, connect, meet } from './clients'
import { bytesOf, copyOf } from './documents'

const codeOf = (name) => codeBlocksOf('docs/yjs.md').find(({ file }) => file === name).code

/** Runs the manual's own block of that name, and returns its exports. */
function run(name, modules = {}) {
  const compilerOptions = { module: 'commonjs', target: 'es2022' }
  const { outputText } = ts.transpileModule(codeOf(name), { compilerOptions })
  const exports = {}
  const load = (path) => modules[path] ?? jest.requireActual(path)
  new Function('exports', 'require', outputText)(exports, load)
  return exports
}

const defaults = { notes: '', cards: [] }
const text = ['notes']

describe('presence', () => {
  const { sharePresence } = run('presence.ts')
  const room = []
  afterEach(() => room.splice(0).forEach((awareness) => awareness.destroy()))

  function join(name) {
    const awareness = new Awareness(new Y.Doc())
    const tell = (from, to) =>
      applyAwarenessUpdate(to, encodeAwarenessUpdate(from, [from.clientID]), 'network')
    for (const other of room) tell(other, awareness)
    room.push(awareness)
    awareness.on('update', (_, origin) => {
      if (origin === 'network') return
      for (const other of room) if (other !== awareness) tell(awareness, other)
    })
    const me = createStore({ me: { name, editing: '' } }).storeFor(['me'])
    return { me, awareness, id: awareness.clientID, ...sharePresence(me, awareness) }
  }

  test("holds everyone's state but one's own, and keeps those that did not change", () => {
    const [a, b, c] = ['A', 'B', 'C'].map(join)
    expect(c.others.state).toEqual({ [a.id]: a.me.state, [b.id]: b.me.state })
    const [ofB, own] = [c.others.state[b.id], a.others.state]
    a.me.update({ editing: 'card' })
    expect(c.others.state[a.id]).toEqual({ name: 'A', editing: 'card' })
    expect(c.others.state[b.id]).toBe(ofB)
    expect(a.others.state).toBe(own)
  })

  test('forgets a user who stops or is cut off', () => {
    const [a, b, c] = ['A', 'B', 'C'].map(join)
    a.stop()
    a.me.update({ editing: 'card' })
    removeAwarenessStates(c.awareness, [b.id], 'network')
    expect(c.others.state).toEqual({})
  })

  test('is what the playground runs', () => {
    expect(readFileSync('playground/board/presence.ts', 'utf8')).toBe(codeOf('presence.ts'))
  })
})

test("a row's rich text is shared, and outlives a removal that is undone", () => {
  const { bodyOf, clearBody } = run('body.ts')
  const [a, b] = [client(defaults), client(defaults)]
  connect(a, b)
  a.update({ cards: [{ id: 'x' }] })
  const history = createHistory(a.store)
  bodyOf(a.doc, 'x').insert(0, [new Y.XmlText('Hello')])
  a.update({ cards: [] })
  history.undo()
  expect(b.store.state.cards.map(({ id }) => bodyOf(b.doc, id).toString())).toEqual(['Hello'])
  clearBody(a.doc, 'x')
  expect([bodyOf(b.doc, 'x').length, b.errors]).toEqual([0, []])
})

describe('changing rooms', () => {
  function start() {
    const board = createStore({ board: defaults }).storeFor(['board'])
    return { board, ...run('rooms.ts', { './store': { board } }) }
  }

  test.each(['undo', 'redo'])('leaves no step that %s could write to the next room', (action) => {
    const [{ board, history, enter }, doc] = [start(), new Y.Doc()]
    enter(new Y.Doc())
    board.update({ cards: [{ id: 'secret' }] })
    if (action === 'undo') board.update({ cards: [] })
    else history.undo()
    enter(doc)
    history[action]()
    expect(board.state).toEqual(defaults)
    expect(bytesOf(doc).toString()).not.toContain('secret')
  })

  test('still merges texts by character', () => {
    const [{ board, enter }, doc, other] = [start(), new Y.Doc(), client(defaults, { text })]
    enter(doc)
    board.update({ notes: 'a' })
    other.update({ notes: 'b' })
    meet({ doc }, other)
    expect([...board.state.notes].sort()).toEqual(['a', 'b'])
  })
})

test('a fresh document is read under the name that it was given', () => {
  const [state, name] = [{ notes: 'Hello', cards: [] }, 'board']
  const doc = run('fresh.ts').freshDocument(defaults, state, name)
  expect(client(defaults, { doc, name }).store.state).toEqual(state)
  expect(client(defaults, { doc, readOnly: true }).store.state).toEqual(defaults)
})

test('a script reads a stored document', () => {
  const { store, doc } = client(defaults, { text })
  store.update({ notes: 'Hello', cards: [{ id: 1 }] })
  expect(run('read.ts').readBoard(bytesOf(doc))).toEqual(store.state)
})

test('a fresh document has the state without what was removed, and its texts merge', () => {
  const old = client(defaults, { text })
  for (let id = 0; id < 50; id++) old.update({ notes: 'Hello', cards: [{ id: `card ${id}` }] })
  const fresh = run('fresh.ts').freshDocument(defaults, old.store.state)
  expect(bytesOf(old.doc).toString()).toContain('card 7')
  expect(bytesOf(fresh).toString()).not.toContain('card 7')

  const [a, b] = [1, 2].map(() => client(defaults, { text, doc: copyOf(fresh) }))
  a.update({ notes: 'Oh, Hello' })
  b.update({ notes: 'Hello world' })
  meet(a, b)
  expect([a.store.state, a.errors]).toEqual([{ ...old.store.state, notes: 'Oh, Hello world' }, []])
})
