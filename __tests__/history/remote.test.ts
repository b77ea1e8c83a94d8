import { createStore } from 'truth-store'
import { createHistory } from 'truth-store/history'
import { fromAnotherTab } from './random-edits'

/** The state after a step here, a change in another tab, and an undo. */
function undoAfter(initial, mine, theirs) {
  const store = createStore(initial)
  const history = createHistory(store)
  store.update(mine)
  fromAnotherTab(store, theirs)
  history.undo()
  return store.state
}

test.each([
  ['persist', 1],
  ['devtools', 1],
  ['history', 1],
  ['server', 1],
  ['menu', 0],
])('a commit whose origin is %s leaves %s after an undo', (origin, n) => {
  const store = createStore(0)
  const history = createHistory(store, { skip: (change) => change.origin === 'server' })
  store.batch(() => store.replace(1), { origin })
  history.undo()
  expect(store.state).toBe(n)
})

test('a skip that throws is reported, and the history carries on', () => {
  const store = createStore({ a: 0, b: 0 })
  const history = createHistory(store, { skip: ({ args }) => args[0] })
  expect(() => store.update({ a: 1 })).toThrow(TypeError)
  store.batch(() => store.update({ b: 1 }), { args: [false] })
  history.undo()
  expect(store.state).toEqual({ a: 1, b: 0 })
})

test('a field that both changed stays, and the rest of the step is undone', () => {
  expect(undoAfter({ a: 0, b: 0 }, { a: 1, b: 1 }, (s) => (s.a = 2))).toEqual({ a: 2, b: 0 })
})

test('a branch that the other tab removed or replaced stays so', () => {
  const initial = { a: { n: 0 }, b: { n: 0 }, c: 0 }
  const theirs = (s) => {
    delete s.a
    s.b = null
  }
  expect(undoAfter(initial, { a: { n: 1 }, b: { n: 1 }, c: 1 }, theirs)).toEqual({ b: null, c: 0 })
})

test('a step of which nothing is left is passed over', () => {
  const store = createStore({ a: 0, b: 0 })
  const history = createHistory(store)
  store.update({ a: 1 })
  store.update({ b: 1 })
  fromAnotherTab(store, (s) => (s.b = 2))
  history.undo()
  expect(store.state).toEqual({ a: 0, b: 2 })
})

test('redo survives a remote change, and leaves it alone', () => {
  const store = createStore({ rows: [{ id: 1, n: 0 }] })
  const history = createHistory(store)
  store.update((s) => s.rows[0].n++)
  history.undo()
  fromAnotherTab(store, (s) => s.rows.unshift({ id: 2, n: 0 }))
  history.redo()
  expect(store.state.rows.map(({ n }) => n)).toEqual([0, 1])
})

describe.each(['id', 'title'])('in a list of rows known by their %s', (name) => {
  const row = (letter) => ({ [name]: letter, done: false, note: '' })
  const spell = (rows) => rows.map((r) => r[name] + (r.done ? '!' : '') + r.note).join(' ')
  const edits = {
    'ticks b': (rows) => (rows[1].done = true),
    'ticks all': (rows) => rows.forEach((r) => (r.done = true)),
    'removes a': (rows) => rows.shift(),
    'removes b': (rows) => rows.splice(1, 1),
    'prepends z': (rows) => rows.unshift({ ...row('z'), done: true }),
    'appends y': (rows) => rows.push(row('y')),
    'appends b': (rows) => rows.push(row('b')),
    'puts z in place of b': (rows) => (rows[1] = { ...row('z'), done: true }),
    'annotates all': (rows) => rows.forEach((r) => (r.note = '*')),
    reverses: (rows) => rows.reverse(),
    'moves a to the end': (rows) => rows.push(rows.shift()),
    'empties it': (rows) => rows.splice(0),
  }

  test.each([
    ['ticks b', 'prepends z', 'z! a b c'],
    ['ticks b', 'removes a', 'b c'],
    ['ticks b', 'removes b', 'a c'],
    ['ticks b', 'reverses', 'c b a'],
    ['ticks b', 'annotates all', 'a* b* c*'],
    ['ticks b', 'puts z in place of b', 'a z! c'],
    ['ticks all', 'removes a', 'b c'],
    ['ticks all', 'empties it', ''],
    ['removes b', 'prepends z', 'z! a b c'],
    ['removes b', 'annotates all', 'a* b c*'],
    ['removes b', 'empties it', 'b'],
    ['appends y', 'prepends z', 'z! a b c'],
    ['prepends z', 'appends y', 'a b c y'],
    ['appends y', 'annotates all', 'a* b* c* y*'],
    ['moves a to the end', 'annotates all', 'a* b* c*'],
    ['reverses', 'removes b', 'a c'],
    ...(name === 'id' ? [['removes b', 'appends b', 'a c b']] : []),
  ])('this tab %s, the other %s, and undo leaves "%s"', (mine, theirs, expected) => {
    const initial = { rows: ['a', 'b', 'c'].map(row) }
    const [here, there] = [mine, theirs].map((edit) => (s) => void edits[edit](s.rows))
    expect(spell(undoAfter(initial, here, there).rows)).toBe(expected)
  })
})

test('lists of primitives and grids keep what the other tab did', () => {
  const mine = (s) => {
    s.tags.push('mine')
    s.cells[1] = 5
    s.grid[0][1] = 1
  }
  const theirs = (s) => {
    s.tags.unshift('first')
    s.cells[3] = 5
    s.grid[0][2] = 2
  }
  const zeros = () => [0, 0, 0, 0]
  expect(
    undoAfter({ tags: ['a'], cells: zeros(), grid: [zeros(), zeros()] }, mine, theirs),
  ).toEqual({ tags: ['first', 'a'], cells: [0, 0, 0, 5], grid: [[0, 0, 2, 0], zeros()] })
})

test('Maps and Sets keep what the other tab did', () => {
  const mine = (s) => {
    s.map.delete('a')
    s.set.add('mine')
  }
  const theirs = (s) => {
    s.map.set('c', 3)
    s.set.add('theirs')
  }
  const initial = { map: new Map(Object.entries({ a: 1, b: 2 })), set: new Set(['a']) }
  const { map, set } = undoAfter(initial, mine, theirs)
  expect([...map.keys(), ...set]).toEqual(['a', 'b', 'c', 'a', 'theirs'])
})

test('a key that several rows share is not taken for their id', () => {
  const song = (title, liked = false) => ({ key: 'C', title, liked })
  const mine = (s) => {
    s.songs[1].liked = true
    s.songs.pop()
  }
  const initial = { songs: [song('a'), song('b'), song('c', true), song('d')] }
  const { songs } = undoAfter(initial, mine, (s) => s.songs.shift())
  expect(songs).toEqual([song('b'), song('c', true), song('d')])
})

describe('a row that goes to another list', () => {
  const initial = { todo: [{ id: 1, note: '' }], done: [] }
  const move = (s) => void s.done.push(s.todo.pop())
  const annotate = (s) => void ([...s.todo, ...s.done][0].note = '*')

  test('is moved back with the edit that the other tab made there', () => {
    expect(undoAfter(initial, move, annotate)).toEqual({ todo: [{ id: 1, note: '*' }], done: [] })
  })

  test('has its edit undone where the other tab put it', () => {
    expect(undoAfter(initial, annotate, move)).toEqual({ todo: [], done: initial.todo })
  })

  test('is not brought back after the other tab removed it', () => {
    expect(undoAfter(initial, move, (s) => s.done.pop())).toEqual({ todo: [], done: [] })
  })
})
