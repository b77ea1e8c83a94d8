import { client, meet, merged, outcomes } from './clients'
import { bytesOf } from './documents'
import { releasedClient } from './released'

/** One client makes the `earlier` edits, and then both make one at once. For either order of ids. */
function after([first, ...earlier], ours, theirs) {
  return [1, 3].map((id) => {
    const [a, b] = [id, 2].map((id) => client({ v: first }, { id }))
    for (const v of earlier) a.update({ v })
    meet(a, b)
    a.update({ v: ours })
    b.update({ v: theirs })
    meet(a, b)
    expect([b.store.state, a.errors, b.errors]).toEqual([a.store.state, [], []])
    return a.store.state.v
  })
}

/** Lets a table spell `[[1, 2], [3, 4]]` as `'1,2 3,4'`. */
const listsIn = (text) => text.split(' ').map((list) => JSON.parse(`[${list}]`))

describe('a short list of ids', () => {
  const without = (id) => (s) => void (s.ids = s.ids.filter((other) => other !== id))

  test.each([
    [[11, 12, 13], [12, 13, 14], 12, [13, 14]],
    [[11, 12, 13], [10, 11, 12], 12, [10, 11]],
    [[11, 12, 13], [11, 13, 14], 13, [11, 14]],
    [[11, 12, 13], [12, 13, 14], 11, [12, 13, 14]],
    [[11, 12, 13], [13, 11, 12], 12, [13, 11]],
    [[11, 12], [12, 11], 12, [11]],
    [[11, 12, 13, 14], [12, 13, 14, 15], 13, [12, 14, 15]],
  ])('that goes from %j to %j loses the id that another removes', (ids, edited, removed, both) => {
    expect(merged({ ids }, { ids: edited }, without(removed)).ids).toEqual(both)
  })

  test.each([
    ['was built item by item', ' 11 11,12', '12,13 11 13'],
    ['was filled at once', ' 11,12,13', '12,13,14 11,13 13,14'],
    ['had an id replaced', '11,5,13 11,12,13', '12,13,14 11,13 13,14'],
    [
      'was taken for a point, and grew',
      '1,2,3 11,12,13 11,12,13,14',
      '12,13,14,15 11,13,14 13,14,15',
    ],
    ['has slid before', '9,10,11 10,11,12 11,12,13', '12,13,14 11,13 13,14'],
    ['gets back an id', '10,11,12 11,12,13 12,13,14 11,12,14', '12,14,13 11,14 14,13'],
  ])('is a list if it %s', (_, earlier, edits) => {
    const [ours, theirs, both] = listsIn(edits)
    expect(after(listsIn(earlier), ours, theirs)).toEqual([both, both])
  })

  test('keeps the ids that two clients bring in', () => {
    for (const { ids } of outcomes({ ids: [1, 2, 3] }, { ids: [2, 3, 4] }, { ids: [2, 3, 5] })) {
      expect(ids.toSorted()).toEqual([2, 3, 4, 5])
    }
  })
})

describe('a point', () => {
  test.each([
    ['keeps one number', '255,128,0', '0,64,200 10,20,30'],
    ['keeps two numbers out of order', '1,2,3', '3,9,1 70,80,90'],
    ['keeps two numbers of four', '1,2,3,4', '3,4,8,9 60,70,80,90'],
    ['repeats a number', '5,0,5', '0,5,7 70,80,90'],
    ['has fractions', '0.5,1.5,2.5', '1.5,2.5,3.5 70,80,90'],
    ['began as an empty list', ' 1,2', '2,5 7,8'],
    ['looks like a slide, and both make it', '10,20,30', '20,30,40 20,30,40'],
    ['looks like a slide, after a drag', '0,0,0 10,20,30', '20,30,40 70,80,90'],
    ['swaps its numbers, after a drag', '0,0 1,2', '2,1 5,6'],
    ['follows a wrong guess', '10,20,30 20,30,40 100,110,120', '120,5,6 120,7,8'],
    ['slides after a wrong guess', '10,20,30 20,30,40 100,110,120', '110,120,5 6,7,8'],
  ])("is one client's or the other's when the edit %s", (_, earlier, edits) => {
    const [ours, theirs] = listsIn(edits)
    expect(after(listsIn(earlier), ours, theirs)).toEqual([theirs, ours])
  })

  test.each([2, 3, 4])('of %i numbers that is dragged on a small grid keeps its axes', (length) => {
    let seed = length
    const random = () => (seed = (seed * 48_271) % 2_147_483_647) % 6
    const point = () => Array.from({ length }, random)
    for (let run = 0; run < 30; run++) {
      const earlier = [Array(length).fill(9), point(), point(), point()]
      const [ours, theirs] = [point(), point()]
      for (const result of after(earlier, ours, theirs)) {
        expect(result).toHaveLength(length)
        expect(result.filter((n, at) => n !== ours[at] && n !== theirs[at])).toEqual([])
      }
    }
  })

  test('that is dragged takes no more room than with the released binding', () => {
    const [now, released] = [client, releasedClient].map((create) => {
      const { doc, update } = create({ v: [0, 0, 0] })
      doc.clientID = 1
      for (let x = 1; x < 50; x++) update({ v: [x, x + 1, x + 2] })
      return bytesOf(doc).length
    })
    expect(now).toBeLessThanOrEqual(released)
  })

  test('that is an object needs no guess', () => {
    const [start, ours, theirs] = [10, 20, 70].map((x) => ({ x, y: x + 10, z: x + 20 }))
    expect(after([start], ours, theirs)).toEqual([theirs, ours])
  })
})
