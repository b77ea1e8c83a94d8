import { page, settle } from '../support/slow-page'
import { readFileSync } from 'node:fs'
import { createStore } from 'truth-store'
import { captureWarnings, errorOf } from '../support/helpers'

/** Loads entry points afresh, on the given Immer. */
function loadOn(immer, entries = []) {
  let loaded
  jest.isolateModules(() => {
    jest.doMock('immer', () => immer)
    loaded = Object.assign(
      {},
      ...['truth-store', ...entries].map((name) => jest.requireActual(name)),
    )
  })
  jest.dontMock('immer')
  return loaded
}

/** A new copy of one of Immer's builds, whose text `edit` may change. */
function buildOf(mode, edit = (text) => text) {
  const file = require.resolve('immer').replace('index.js', `immer.cjs.${mode}.js`)
  const module = { exports: {} }
  new Function('module', 'exports', edit(readFileSync(file, 'utf8')))(module, module.exports)
  return module.exports
}

/** Node 20 has no `union`. Like the built-in one, this reaches straight into the Set. */
function withUnion() {
  if ('union' in Set.prototype) return
  const { values } = Set.prototype
  function union(other) {
    return new Set([...values.call(this), ...other.keys()])
  }
  beforeAll(() =>
    Object.defineProperty(Set.prototype, 'union', {
      value: union,
      configurable: true,
      writable: true,
    }),
  )
  afterAll(() => delete Set.prototype.union)
}
withUnion()

const unite = ({ createStore }) => [
  ...createStore({ tags: new Set([1, 2]) }).update((s) => (s.tags = s.tags.union(new Set([3]))))
    .tags,
]

test.each(['development', 'production'])("Immer's %s build is recognised", (mode) => {
  expect(unite(loadOn(buildOf(mode)))).toEqual([1, 2, 3])
})

test.each([
  'scope_',
  'immer_',
  'drafts_',
  'parent_',
  'key_',
  'base_',
  'copy_',
  'assigned_',
  'modified_',
])('if Immer hides its field %s, a recipe is refused and nothing is stored', (name) => {
  const hide = (text) =>
    `const hidden = Symbol();${text}`
      .replace(new RegExp(`\\??\\.${name}\\b`, 'g'), (found) =>
        found[0] === '?' ? '?.[hidden]' : '[hidden]',
      )
      .replaceAll(`${name}:`, '[hidden]:')
      .replace(new RegExp(`^ {2,4}${name},$`, 'gm'), `[hidden]: ${name},`)
      .replace(new RegExp(`(const \\{[^}]*?)\\b${name}\\b`, 'g'), `$1[hidden]: ${name}`)
  const store = loadOn(buildOf('development', hide)).createStore({ n: 0 })
  expect(() => store.update((s) => s.n++)).toThrow(
    expect.objectContaining({ code: 'UNKNOWN_IMMER' }),
  )
  expect(store.state).toEqual({ n: 0 })
})

describe('two copies of the library on one Immer', () => {
  const loadTwo = () => {
    const immer = buildOf('development')
    return [0, 1].map(() => loadOn(immer, ['truth-store/history']))
  }

  test('both have working Set operations and Maps', () => {
    for (const copy of loadTwo()) {
      expect(unite(copy)).toEqual([1, 2, 3])
      const row = { id: 1 }
      const store = copy.createStore({
        rows: new Set([row]),
        map: new Map([[undefined, { n: 0 }]]),
      })
      const { all, map } = store.update((s) => {
        void s.rows.has
        s.all = new Set(s.rows.keys())
        s.map.get(undefined).n++
      })
      expect([[...all], map.get(undefined)]).toEqual([[row], { n: 1 }])
    }
  })

  test("development warns once of a store in the other copy's functions", () => {
    const warn = captureWarnings()
    const [first, second] = loadTwo()
    const store = first.createStore({ n: 0 })
    first.derive(store, (s) => s.n)
    expect(warn).not.toHaveBeenCalled()
    second.derive(store, (s) => s.n)
    second.createHistory(store)
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/derive.*another copy.*singleton/)]])
  })
})

test.each([
  new Error('The proxy certificate has been revoked'),
  new TypeError('The proxy certificate has been revoked'),
  new Error('We used a proxy that has been revoked'),
])("a recipe's own %p comes out as it is", (error) => {
  let caught
  try {
    createStore({}).update(() => {
      throw error
    })
  } catch (thrown) {
    caught = thrown
  }
  expect(caught).toBe(error)
})

test.each([{}, [], new Map(), new Set()])('a dead draft of %p is still named as one', (inner) => {
  const store = createStore({ inner })
  let dead
  store.update((s) => void (dead = s.inner))
  expect(errorOf(() => store.update(() => dead.size)).code).toBe('ESCAPED_DRAFT')
})

test("under an app's enableArrayMethods a sort is heard, and a row from splice can be edited", () => {
  const immer = buildOf('development')
  immer.enableArrayMethods()
  const store = page
    .loadWith(() => loadOn(immer))
    .createStore({ noise: 0, rows: [{ n: 2 }, { n: 1 }] })
  const listener = jest.fn()
  store.watch((s) => s.rows.map((row) => row.n).indexOf(2), listener)
  settle(store)
  store.update((s) => s.rows.sort((a, b) => a.n - b.n))
  expect(listener.mock.calls).toEqual([[1, 0]])
  store.update((s) => {
    const [row] = s.rows.splice(0, 1)
    row.n = 3
    s.rows.push(row)
  })
  expect(store.state.rows).toEqual([{ n: 2 }, { n: 3 }])
})
