import { client, connect, idsOf, meet } from './clients'
import { bytesOf, slowDown } from './documents'

describe('default rows without ids whose keys are in another order', () => {
  beforeEach(slowDown)
  const one = { rows: [{ name: 'Milk', size: { w: 1, h: 2 }, done: false }] }
  const other = { rows: [{ done: false, size: { h: 2, w: 1 }, name: 'Milk' }] }
  const options = { text: ['rows.*.name'] }

  test.each([
    [one, other],
    [other, one],
  ])('are one row, with the edits of both', (...defaults) => {
    const [a, b] = defaults.map((initial) => client(initial, options))
    a.update((s) => void Object.assign(s.rows[0], { done: true, name: 'Oat Milk' }))
    b.update((s) => void Object.assign(s.rows[0], { size: { w: 5, h: 2 }, name: 'Milk!' }))
    meet(a, b)
    meet(a, b)
    for (const { store, errors } of [a, b]) {
      expect(store.state.rows).toEqual([{ name: 'Oat Milk!', size: { w: 5, h: 2 }, done: true }])
      expect(errors).toEqual([])
    }
  })

  test('are removed as one', () => {
    const [a, b] = [client(one), client(other)]
    a.update((s) => void (s.rows[0].done = true))
    b.update({ rows: [] })
    meet(a, b)
    expect([a.store.state.rows, b.store.state.rows]).toEqual([[], []])
  })
})

describe('a document', () => {
  function grow(count, start, edit) {
    const rows = Array.from({ length: start }, (_, id) => ({ id }))
    const [a, b] = [3e9, 2].map((id) => client({ rows: [...rows] }, { id }))
    let seed = 1
    const random = (below) => (seed = (seed * 48_271) % 2_147_483_647) % below
    for (let nth = 0; nth < count; nth++) {
      edit(rows, { id: nth }, random)
      a.update({ rows: [...rows] })
    }
    meet(a, b)
    expect(idsOf(b.store.state.rows)).toEqual(idsOf(rows))
    const entries = [...a.doc.getMap('truth-store:state')].filter(([key]) => /^.1,"[pb]/.test(key))
    return {
      size: bytesOf(a.doc).length,
      longest: Math.max(...entries.map(([, value]) => value.length)),
    }
  }

  test.each([
    ['insertions in the middle', 0, (rows, row) => rows.splice(rows.length >> 1, 0, row)],
    ['insertions anywhere', 0, (rows, row, at) => rows.splice(at(rows.length + 1), 0, row)],
    ['drags', 20, (rows, _, at) => rows.splice(at(20), 0, ...rows.splice(at(20), 1))],
    ['drags into one gap', 20, (rows) => rows.splice(10, 0, rows.pop())],
  ])('grows in proportion to the %s, and its positions stay short', (_, start, edit) => {
    const [few, many] = [grow(400, start, edit), grow(1600, start, edit)]
    expect(many.size / few.size).toBeLessThan(4.4)
    expect(many.longest).toBeLessThan(160)
  })

  test('keeps its positions short when each row goes on a random side of the last', () => {
    let at = 0
    const beside = (rows, row, random) => rows.splice((at += row.id && random(2)), 0, row)
    const { size, longest } = grow(1600, 0, beside)
    expect(size).toBeLessThan(1600 * 400)
    expect(longest).toBeLessThan(160)
  })

  test('keeps the order when two clients crowd one gap in turn', () => {
    const [a, b] = [client({ rows: [] }), client({ rows: [] })]
    connect(a, b)
    let rows = []
    for (let id = 0; id < 400; id++) {
      rows = rows.toSpliced(rows.length >> 1, 0, { id })
      ;(id % 2 ? a : b).update({ rows })
    }
    expect([a.store.state.rows, b.store.state.rows]).toEqual([rows, rows])
    expect(bytesOf(a.doc).length).toBeLessThan(400 * 250)
  })
})
