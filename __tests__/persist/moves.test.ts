import fc from 'fast-check'
import { createHistory } from 'truth-store/history'
import { clone } from '../support/random-trees'
import { memoryStorage, open, reloaded, withFakeTime } from './storages'

withFakeTime()

const row = (name, ...rows) => ({ id: name.repeat(16), note: '', rows })
const spell = (rows) =>
  rows.map((r) => r.id[0] + r.note + (r.rows.length ? `(${spell(r.rows)})` : '')).join(' ')
const allIn = ({ rows }) => rows.flatMap((r) => [r, ...allIn(r)])
const find = (s, name) => allIn(s).find(({ id }) => id[0] === name) ?? s
const initial = { rows: [row('a', row('x'), row('y')), row('b'), row('c')] }

/** `a>b` moves a into b, `a>` to the top, `a!` annotates it and `a-` removes it. */
function edit(s, steps) {
  for (const [name, verb, target] of steps.split(' ')) {
    const it = find(s, name)
    if (verb === '!') it.note += '!'
    else if (![it, ...allIn(it)].includes(find(s, target))) {
      const { rows } = [s, ...allIn(s)].find((holder) => holder.rows.includes(it))
      rows.splice(rows.indexOf(it), 1)
      if (verb === '>') find(s, target).rows.push(it)
    }
  }
  return s
}

/** Two tabs edit unaware of each other and flush in turn. The second one may then undo. */
async function meet(first, second, isUndone = false) {
  const storage = memoryStorage()
  const tabs = [first, second].map(() => open(clone(initial), storage))
  const history = createHistory(tabs[1].store)
  tabs[0].store.replace(edit(clone(initial), first))
  tabs[1].store.replace(edit(clone(initial), second))
  for (const { saved } of tabs) await saved.flush()
  if (isUndone) history.undo()
  await tabs[1].saved.flush()
  for (const { saved } of tabs) saved.stop()
  return { state: reloaded(initial, storage), codes: tabs.flatMap(({ codes }) => codes) }
}

test.each([
  ['b>c', 'c>b', 'a(x y) c(b)'],
  ['b>x', 'a>b', 'a(x(b) y) c'],
  ['a>b', 'x>c', 'b(a(y)) c(x)'],
  ['x>c', 'a>b', 'b(a(y)) c(x)'],
  ['a>b', 'y! x>a', 'b(a(y! x)) c'],
  ['b>c x!', 'x>b', 'a(y) c(b(x!))'],
  ['b>c x>', 'x>b', 'a(y) c(b) x'],
  ['a-', 'x>c', 'b c(x)'],
  ['x>c x!', 'a-', 'b c(x!)'],
  ['a>b x-', 'x>c', 'b(a(y)) c'],
])('nested rows that one tab edits by %s and another by %s are %s', async (a, b, expected) => {
  const { state, codes } = await meet(a, b)
  expect([spell(state.rows), codes]).toEqual([expected, []])
})

test('no moves of nested rows lose a row or an edit, or double one', async () => {
  const name = fc.constantFrom(...'abcxy')
  const action = fc.constantFrom('!', '>', ...[...'abcxy'].map((target) => `>${target}`))
  const steps = fc
    .array(fc.tuple(name, action), { minLength: 1, maxLength: 5 })
    .map((all) => all.map((step) => step.join('')).join(' '))
  const property = fc.asyncProperty(steps, steps, async (first, second) => {
    const { state, codes } = await meet(first, second)
    const marked = (letter) => letter + (`${first} ${second}`.includes(`${letter}!`) ? '!' : '')
    const rows = allIn(state).map(({ id, note }) => id[0] + note.slice(0, 1))
    expect([rows.sort(), codes]).toEqual([[...'abcxy'].map(marked), []])
  })
  await fc.assert(property, { seed: 12, numRuns: 500 })
})

test.each([
  ['x!', 'x>b', 'a(x! y) b c'],
  ['x>b', 'x!', 'a(y) b(x) c'],
  ['a>c', 'x>b', 'b c(a(x y))'],
])(
  'after another store on the server did %s, undoing %s leaves %s',
  async (theirs, mine, expected) => {
    const { state } = await meet(theirs, mine, true)
    expect(spell(state.rows)).toBe(expected)
  },
)
