/** @jest-environment jsdom */
import { clone } from '../support/random-trees'
import { memoryStorage, open, reloaded, wait, withFakeTime } from './storages'

withFakeTime()

async function settle() {
  for (let round = 0; round < 4; round++) {
    window.dispatchEvent(new StorageEvent('storage', { key: 'app' }))
    await wait(200)
  }
}

const backupsIn = (storage, initial) =>
  [...storage.texts]
    .filter(([key]) => key !== 'app')
    .map(([, app]) => reloaded(initial, memoryStorage({ app })))

/** Two tabs edit unaware of each other and flush. If `isRace`, both read before either writes. */
async function meet(initial, edits, { isRace = false, ...options } = {}) {
  const storage = memoryStorage()
  const tabs = edits.map(() => open(clone(initial), storage, options))
  tabs.forEach((tab, at) => tab.store.update(edits[at]))
  await tabs[0].saved.flush()
  if (isRace) storage.getItem.mockReturnValueOnce(null)
  await tabs[1].saved.flush()
  await settle()

  const state = reloaded(initial, storage, options)
  for (const { store, saved } of tabs) {
    expect([store.state, saved.status.state.unsaved]).toEqual([state, false])
  }
  return { state, codes: tabs.flatMap((tab) => tab.codes), backups: backupsIn(storage, initial) }
}

const essay = (word) => `${word} `.repeat(100)

describe.each([
  ['in turn', false],
  ['at the same moment', true],
])('two tabs that write %s', (_, isRace) => {
  /** The outcomes with either tab first. */
  const bothWays = async (initial, a, b) => [
    await meet(initial, [a, b], { isRace }),
    await meet(initial, [b, a], { isRace }),
  ]

  describe('rows with ids', () => {
    const row = (id) => ({ id, done: false, note: '' })
    const spell = (rows) => rows.map((r) => r.id + (r.done ? '!' : '') + r.note).join(' ')
    const edits = {
      'appends x': (rows) => rows.push(row('x')),
      'appends y': (rows) => rows.push(row('y')),
      'prepends z': (rows) => rows.unshift(row('z')),
      'prepends x': (rows) => rows.unshift(row('x')),
      'puts x after b': (rows) => rows.splice(2, 0, row('x')),
      'puts y in place of b': (rows) => (rows[1] = row('y')),
      'puts z in place of b': (rows) => (rows[1] = row('z')),
      'ticks a': (rows) => (rows[0].done = true),
      'ticks b': (rows) => (rows[1].done = true),
      'annotates b': (rows) => (rows[1].note = '*'),
      'removes a': (rows) => rows.shift(),
      'removes b': (rows) => rows.splice(1, 1),
      'moves a to the end': (rows) => rows.push(rows.shift()),
      'moves a behind b': (rows) => rows.splice(1, 0, rows.shift()),
      reverses: (rows) => rows.reverse(),
    }

    test.each([
      ['appends x', 'appends y', /^a b c d (x y|y x)$/],
      ['puts x after b', 'prepends z', /^z a b x c d$/],
      ['puts x after b', 'removes b', /^a x c d$/],
      ['puts y in place of b', 'puts z in place of b', /^a (y z|z y) c d$/],
      ['appends x', 'prepends x', /^(x a b c d|a b c d x)$/],
      ['ticks a', 'ticks b', /^a! b! c d$/],
      ['ticks b', 'annotates b', /^a b!\* c d$/],
      ['ticks a', 'moves a to the end', /^b c d a!$/],
      ['annotates b', 'reverses', /^d c b\* a$/],
      ['moves a behind b', 'moves a to the end', /^b (a c d|c d a)$/],
      ['removes a', 'removes b', /^c d$/],
      ['removes a', 'moves a to the end', /^b c d$/],
      ['removes b', 'ticks b', /^a c d$/],
    ])('one %s, the other %s', async (first, second, expected) => {
      const initial = { lists: [{ id: 1, rows: [...'abcd'].map(row) }] }
      const [a, b] = [first, second].map((name) => (s) => void edits[name](s.lists[0].rows))
      for (const { state, codes, backups } of await bothWays(initial, a, b)) {
        expect(spell(state.lists[0].rows)).toMatch(expected)
        expect([codes, backups]).toEqual([[], []])
      }
    })

    const move = (to) => (s) => void s[to].push(s.todo.shift())
    test.each([
      ['ticks it', (s) => void (s.todo[0].done = true), /^b\|a!\|$/],
      ['removes it', (s) => void s.todo.shift(), /^b\|\|$/],
      ['moves it there too', move('doing'), /^b\|a\|$/],
      ['moves it elsewhere', move('done'), /^b\|(a\||\|a)$/],
    ])('one moves a row to another list, the other %s', async (_, edit, expected) => {
      const initial = { todo: [row('a'), row('b')], doing: [], done: [] }
      for (const { state, codes } of await bothWays(initial, move('doing'), edit)) {
        expect([state.todo, state.doing, state.done].map(spell).join('|')).toMatch(expected)
        expect(codes).toEqual([])
      }
    })

    test('a new row is not taken for one with its id that left another list', async () => {
      const remove = (s) => void s.old.pop()
      const replace = (s) => void (remove(s), s.fresh.push({ id: 1, name: 'new' }))
      const initial = { old: [{ id: 1, name: 'old' }], fresh: [] }
      for (const { state } of await bothWays(initial, replace, remove)) {
        expect(state).toEqual({ old: [], fresh: [{ id: 1, name: 'new' }] })
      }
    })

    test('merge inside a list that has no ids itself', async () => {
      const add = (id) => (s) => void s.columns[1].push({ id })
      for (const { state } of await bothWays({ columns: [[{ id: 1 }], []] }, add(2), add(3))) {
        expect(state.columns.map((rows) => rows.map(({ id }) => id).sort())).toEqual([[1], [2, 3]])
      }
    })
  })

  test.each([
    ['two appends', 'ab', 'abx', 'aby', /^ab(xy|yx)$/],
    ['additions at different places', 'abc', 'xabc', 'abyc', /^xabyc$/],
    ['an addition and a removal', 'abc', 'bc', 'abcx', /^bcx$/],
    ['two removals', 'abc', 'bc', 'ab', /^b$/],
    ['a removal of the item that the other replaced', 'ab', 'a', 'ax', /^ax$/],
    ['replacements side by side', 'abcd', 'axcd', 'abyzd', /^axyzd$/],
    ['cells of a board', '.x...', '..x..', '.x..o', /^\.\.x\.o$/],
    ['the same addition', 'a', 'ax', 'awx', /^awx$/],
  ])('in a list without ids keep %s', async (_, base, first, second, expected) => {
    const set = (letters) => ({ list: [...letters] })
    for (const { state, codes } of await bothWays(set(base), set(first), set(second))) {
      expect(state.list.join('')).toMatch(expected)
      expect(codes).toEqual([])
    }
  })

  const note = (text) => [{ id: 1, text }]
  test.each([
    ['a pair of coordinates', [0, 0], [3, 4], [0, 7]],
    ['coordinates that look shifted', [1, 2], [2, 3], [7, 2]],
    ['one stretch', [...'abcd'], [...'axd'], [...'abyzd']],
    ['a long text', note(''), note(essay('one')), note(essay('two'))],
    ['a new row with one id', [], note('one'), note('two')],
  ])('that both replace %s keep one side whole, and back up the other', async (_, ...values) => {
    const [base, ...sides] = values.map((value) => ({ value }))
    for (const { state, codes, backups } of await bothWays(base, ...sides)) {
      expect([state, ...backups]).toHaveLength(2)
      expect([state, ...backups]).toEqual(expect.arrayContaining(sides))
      expect(codes).toEqual(['LOAD_CONFLICT'])
    }
  })

  test('back up a long edit to a row that the other removed', async () => {
    const edited = { rows: note(essay('draft')) }
    for (const outcome of await bothWays({ rows: note('') }, edited, { rows: [] })) {
      expect(outcome).toEqual({ state: { rows: [] }, codes: ['LOAD_CONFLICT'], backups: [edited] })
    }
  })

  test('agree on a short value without a backup', async () => {
    const outcome = await meet({ theme: 'a' }, [{ theme: 'b' }, { theme: 'c' }], { isRace })
    expect(outcome).toEqual({ state: { theme: isRace ? 'b' : 'c' }, codes: [], backups: [] })
  })
})

test('a row that pick left out until now is not taken for one that the other tab removed', async () => {
  const storage = memoryStorage()
  const pick = (s) => ({ rows: s.rows.filter((row) => !row.isDraft) })
  const [a, b] = [1, 2].map(() => open({ rows: [] }, storage, { pick }))
  a.store.update({ rows: [{ id: 1 }, { id: 2, isDraft: true }] })
  await settle()
  b.store.update((s) => s.rows.unshift({ id: 3 }))
  await b.saved.flush()
  a.store.update((s) => delete s.rows[1].isDraft)
  await a.saved.flush()
  expect(reloaded({}, storage).rows).toEqual([{ id: 3 }, { id: 1 }, { id: 2 }])
})

test("an edit survives although a third tab's write replaced the one that added its row", async () => {
  const storage = memoryStorage()
  const [b, a, c] = [1, 2, 3].map(() => open({ rows: [], n: 0 }, storage))
  a.store.update({ rows: [{ id: 1, done: false }] })
  await a.saved.flush()
  b.saved.retry()
  b.store.update((s) => (s.rows[0].done = true))
  c.store.update({ n: 1 })
  storage.getItem.mockReturnValueOnce(null)
  await c.saved.flush()
  await b.saved.flush()
  await settle()
  expect(reloaded({}, storage)).toEqual({ rows: [{ id: 1, done: true }], n: 1 })
})

test('nothing is written over the side that lost while there is no room for its backup', async () => {
  const storage = memoryStorage()
  const setItem = (key, text) => {
    if (key !== 'app') throw new Error('full')
    storage.setItem(key, text)
  }
  const [a, b] = [1, 2].map(() => open({ text: '' }, { ...storage, setItem }))
  a.store.update({ text: essay('one') })
  b.store.update({ text: essay('two') })
  await a.saved.flush()
  await expect(b.saved.flush()).rejects.toMatchObject({ code: 'WRITE_FAILED' })
  expect(reloaded({}, storage)).toEqual({ text: essay('one') })
})
