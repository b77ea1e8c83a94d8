import { opaque } from 'truth-store'
import { client, codesOf, connect, idsOf, meet, merged, outcomes } from './clients'

const rows = [1, 2, 3].map((id) => ({ id, title: `Row ${id}`, done: false }))
const toEnd = (s) => void s.rows.push(s.rows.shift())

describe('rows with ids', () => {
  test('a move and an edit of one row both survive', () => {
    const state = merged({ rows }, toEnd, (s) => void (s.rows[0].done = true))
    expect(state.rows).toEqual([rows[1], rows[2], { ...rows[0], done: true }])
  })

  test('edits to different fields of one row both survive', () => {
    const state = merged(
      { rows },
      (s) => void (s.rows[1].done = true),
      (s) => void (s.rows[1] = { ...rows[1], title: 'New' }),
    )
    expect(state.rows[1]).toEqual({ id: 2, title: 'New', done: true })
  })

  test('a row that both move is in one of the two places', () => {
    const states = outcomes({ rows }, toEnd, (s) => void s.rows.splice(0, 2, rows[1], rows[0]))
    for (const state of states) expect(idsOf(state.rows).sort()).toEqual([1, 2, 3])
  })

  test.each([
    ['an edit', (s) => void (s.rows[0].done = true)],
    ['a move', toEnd],
  ])('a removal wins over %s', (_, edit) => {
    expect(merged({ rows }, (s) => void s.rows.shift(), edit).rows).toEqual(rows.slice(1))
  })

  test('a row that both add is there once', () => {
    const add = (s) => void s.rows.push({ id: 4 })
    expect(idsOf(merged({ rows }, add, add).rows)).toEqual([1, 2, 3, 4])
  })

  test('the rows that two clients add in one gap, one by one, do not interleave', () => {
    const clients = ['a', 'b'].map((name, at) => {
      const one = client({ rows }, { id: at + 1 })
      for (const nth of [1, 2, 3]) one.update((s) => s.rows.splice(nth, 0, { id: name + nth }))
      return one
    })
    meet(...clients)
    expect(idsOf(clients[0].store.state.rows).join(' ')).toBe('1 a1 a2 a3 b1 b2 b3 2 3')
  })

  test('a thousand insertions into the narrowest gap keep their order', () => {
    const [a, b] = [client({ rows: [] }), client({ rows: [] })]
    connect(a, b)
    let list = []
    for (let id = 0; id < 1000; id++) {
      list = list.toSpliced(list.length >> 1, 0, { id })
      ;(id % 3 ? a : b).update({ rows: list })
    }
    expect(b.store.state.rows).toEqual(list)
  })

  test("rows that share an id are all kept, and the ids 1 and '1' differ", () => {
    const [a, b] = [client({ rows }), client({ rows })]
    connect(a, b)
    const all = [...rows, { id: 1, title: 'Twin' }, { id: '1' }]
    a.update({ rows: all })
    expect(b.store.state.rows).toEqual(all)
    b.update((s) => s.rows.shift())
    expect(a.store.state.rows).toEqual(all.slice(1))
  })
})

describe('other values', () => {
  test('in a list without ids, additions, removals and edits at different places survive', () => {
    const state = merged(
      { list: ['a', 'b', { n: 1 }, 'd'] },
      (s) => void (s.list = ['new', 'a', s.list[2], 'd']),
      (s) => {
        s.list[2].n = 2
        s.list.push('e')
      },
    )
    expect(state.list).toEqual(['new', 'a', { n: 2 }, 'd', 'e'])
  })

  test('two appends of one value are two items', () => {
    const vote = (s) => void s.votes.push('yes')
    expect(merged({ votes: [] }, vote, vote).votes).toEqual(['yes', 'yes'])
  })

  test.each([[[1, 2]], [null]])('two new points in place of %j merge into a point', (point) => {
    const states = outcomes({ point }, { point: [2, 5] }, { point: [7, 8] })
    expect(states.map((state) => state.point).sort()).toEqual([
      [2, 5],
      [7, 8],
    ])
  })

  test('a Map merges by key, and a Set by member', () => {
    const state = merged(
      {
        map: new Map([
          [1, { a: 0, b: 0 }],
          ['1', 0],
        ]),
        set: new Set(['x', 'y']),
      },
      (s) => {
        s.map.get(1).a = 1
        s.map.delete('1')
        s.set.add('z').delete('x')
      },
      (s) => {
        s.map.get(1).b = 2
        s.map.set(true, 3)
        s.set.add('z')
      },
    )
    expect([...state.map]).toEqual([
      [1, { a: 1, b: 2 }],
      [true, 3],
    ])
    expect([...state.set]).toEqual(['y', 'z'])
  })

  test.each([
    ['Dates', new Date(1), new Date(2)],
    ['strings', 'start and more', 'more and start'],
  ])('of two %s, one wins whole', (_, one, other) => {
    const states = outcomes({ value: 'start' }, { value: one }, { value: other })
    expect(states.map((state) => state.value)).toEqual(expect.arrayContaining([one, other]))
  })

  test('every shareable value arrives as it was', () => {
    const values = [undefined, null, NaN, -0, -Infinity, 2n ** 80n, new Date(5), '\ud83d', '', []]
    const all = { values, lookalike: ['date', '5'], '': { 'a.b"': 1 }, set: new Set(values) }
    const [a, b] = [client({ all: null }), client({ all: null })]
    connect(a, b)
    a.update({ all })
    expect(b.store.state.all).toStrictEqual(all)
  })
})

describe('a value that cannot be shared', () => {
  const cycle = {}
  cycle.self = cycle

  test.each([
    [() => {}, 'rows[1].extra: it is a function'],
    [new URL('http://127.0.0.1'), 'rows[1].extra: it is an instance of URL'],
    [opaque({}), 'rows[1].extra: it is opaque'],
    [[1, Symbol()], 'rows[1].extra[1]: it is a symbol'],
    [{ [Symbol('s')]: 1 }, 'rows[1].extra[Symbol(s)]: its key is a symbol'],
    [new Map([[{}, 1]]), 'rows[1].extra[{…}]: its key is a symbol or an object'],
    [cycle, 'rows[1].extra.self: it leads back'],
  ])('is reported with its path and kept, while the rest syncs: %#', (extra, message) => {
    const [a, b] = [client({ rows }), client({ rows })]
    connect(a, b)
    a.update({ rows: rows.with(1, { ...rows[1], done: true, extra }) })
    expect(b.store.state.rows[1].done).toBe(true)
    b.update((s) => void (s.rows[1].title = 'New'))
    meet(a, client({ rows, newer: true }))

    expect(a.store.state.rows[1].title).toBe('New')
    expect(a.store.state.rows[1].extra).toBe(extra)
    expect(codesOf(a.errors)).toEqual(['UNSHARABLE_VALUE'])
    expect(a.errors[0].message).toContain(`cannot share ${message}`)
  })

  test('keeps its place in a list, and is shared once it can be', () => {
    const [a, b] = [client({ list: ['a', 'c'] }), client({ list: ['a', 'c'] })]
    connect(a, b)
    a.update({ list: ['a', Symbol.iterator, 'c'] })
    b.update((s) => s.list.push('d'))
    expect(a.store.state.list).toEqual(['a', Symbol.iterator, 'c', 'd'])
    a.store.set((s) => s.list[1], 'b')
    expect(b.store.state.list).toEqual(['a', 'b', 'c', 'd'])
  })

  test("leaves the others' value as it was, and gives way to their next", () => {
    const [a, b] = [client({ file: 'old' }), client({ file: 'old' })]
    connect(a, b)
    a.update({ file: new Error() })
    expect(b.store.state.file).toBe('old')
    b.update({ file: 'new' })
    expect(a.store.state.file).toBe('new')
  })
})
