/** @jest-environment jsdom */
import { deepEqual, shallowEqual } from 'truth-store'

class Point {
  x = 1
}
const file = new File(['a'], 'a')
const bare = () => Object.assign(Object.create(null), { a: 1 })
const ring = () => {
  const value = {}
  return Object.assign(value, { value })
}
const hostile = () => Object.defineProperty({}, 'a', { enumerable: true, get: () => null.fail })

test.each(
  [
    ['NaN', NaN, NaN, true, true],
    ['null and an object', null, {}, false, false],
    ['flat objects', { a: 1, b: NaN }, { b: NaN, a: 1 }, true, true],
    ['an absent key and undefined', { a: undefined }, { b: undefined }, false, false],
    ['arrays', [1, 2], [1, 2], true, true],
    ['arrays of two lengths', [1], [1, undefined], false, false],
    ['a hole and a value', new Array(1), [1], false, false],
    ['an array and an object', [], {}, false, false],
    ['Maps', new Map([[1, 2]]), new Map([[1, 2]]), true, true],
    ['Maps with other values', new Map([[1, 2]]), new Map([[1, 3]]), false, false],
    ['Sets', new Set([1, 2]), new Set([2, 1]), true, true],
    ['other Sets', new Set([1]), new Set([2]), false, false],
    ['Dates', new Date(5), new Date(5), true, true],
    ['other Dates', new Date(5), new Date(6), false, false],
    ['nested objects', { a: [new Date(1)] }, { a: [new Date(1)] }, false, true],
    ['typed arrays', new Uint8Array([1]), new Uint8Array([1]), false, true],
    ['class instances', new Point(), new Point(), false, false],
    ['two Files', { file }, { file: new File(['b'], 'b') }, false, false],
    ['one File', { file }, { file }, true, true],
    ['promises', [Promise.resolve(1)], [Promise.resolve(2)], false, false],
    ['objects with no prototype', bare(), bare(), true, true],
    ['cycles', ring(), ring(), false, false],
    ['getters that throw', hostile(), hostile(), false, false],
  ].map(([name, ...rest]) => [name, () => rest]),
)('%s', (_, values) => {
  const [a, b, shallow, deep] = values()
  expect([shallowEqual(a, b), deepEqual(a, b)]).toEqual([shallow, deep])
  expect([shallowEqual(b, a), deepEqual(b, a)]).toEqual([shallow, deep])
})
