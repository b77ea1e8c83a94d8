import fc from 'fast-check'
import { byId, createStore } from 'truth-store'

const rowsOf = (length) => Array.from({ length }, (_, id) => ({ id, n: 0 }))

/** How often the ids of `length` rows are read while `recipe` runs. */
function idReads(length, recipe) {
  let count = 0
  const rows = rowsOf(length).map(({ id }) => ({
    get id() {
      count++
      return id
    },
    n: 0,
  }))
  const store = createStore({ rows })
  count = 0
  store.update((s) => recipe(s.rows, length))
  return count
}

test.each([
  ['edits every row', (rows, id) => byId(rows, id).n++],
  ['pushes a row after each edit', (rows, id) => (byId(rows, id).n++, rows.push({ id: ~id }))],
  ['gives each row a new id', (rows, id) => (byId(rows, id).id = `new ${id}`)],
])('a loop that %s reads each id a few times', (_, step) => {
  const loop = (rows, length) => {
    for (let id = 0; id < length; id++) step(rows, (id * 7) % length)
  }
  expect(idReads(2000, loop)).toBeLessThan(2000 * 15)
})

test('looking for a missing id copies none of the rows that the recipe has added', () => {
  const read = jest.fn()
  createStore(rowsOf(200)).update((rows) => {
    rows.push(new Proxy({ id: 'added' }, { ownKeys: (row) => (read(), Reflect.ownKeys(row)) }))
    read.mockClear()
    expect([byId(rows, 'missing'), byId(rows, 'added').id]).toEqual([undefined, 'added'])
    expect(read).not.toHaveBeenCalled()
  })
})

test('in a long list it stays right after pushes, removals, sorts and changed ids in the same recipe', () => {
  const steps = [
    (rows, at, fresh) => rows.push({ id: fresh, n: 0 }),
    (rows, at, fresh) => rows.splice(at, 0, { id: fresh, n: 0 }),
    (rows, at, fresh) => (rows[at] = { id: fresh, n: 0 }),
    (rows, at, fresh) => (rows[at].id = fresh),
    (rows, at) => rows.splice(at, 1),
    (rows) => rows.pop(),
    (rows) => rows.reverse(),
    (rows) => rows.sort((a, b) => a.n - b.n || (a.id % 7) - (b.id % 7)),
    (rows, at) => ([rows[0].id, rows[at].id] = [rows[at].id, rows[0].id]),
  ]
  const step = fc.tuple(
    fc.nat(steps.length - 1),
    fc.nat(99),
    fc.array(fc.nat(140), { minLength: 5 }),
  )
  const property = fc.property(fc.array(step, { minLength: 3 }), (program) => {
    const run = (rows, find) =>
      program.flatMap(([kind, at, asked], turn) => {
        steps[kind](rows, at, 120 + turn)
        return asked.map((id) => find(rows, id) && ++find(rows, id).n)
      })
    const plain = rowsOf(120)
    const expected = run(plain, (rows, id) => rows.find((row) => row.id === id))
    const store = createStore(rowsOf(120))
    store.update((rows) => expect(run(rows, byId)).toEqual(expected))
    expect(store.state).toEqual(plain)
  })
  fc.assert(property, { seed: 17, numRuns: 60 })
})

test('of rows that share an id in a long list, it gives the first, also after a reversal', () => {
  const store = createStore([...rowsOf(200), { id: 5, n: 'last' }])
  store.update((rows) => {
    for (let id = 10; id < 30; id++) byId(rows, id).n++
    expect(byId(rows, 5).n).toBe(0)
    rows.reverse()
    expect(byId(rows, 5).n).toBe('last')
  })
})

test('it edits the rows of a list that the recipe made with filter', () => {
  const store = createStore({ rows: rowsOf(300) })
  store.update((s) => {
    s.rows = s.rows.filter(({ id }) => id % 2 === 0)
    for (let id = 0; id < 300; id += 2) byId(s.rows, id).n = id
    expect(byId(s.rows, 1)).toBeUndefined()
  })
  expect(store.state.rows).toEqual(rowsOf(150).map(({ id }) => ({ id: id * 2, n: id * 2 })))
})
