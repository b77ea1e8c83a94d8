import { settle } from '../support/slow-page'
import { types } from 'node:util'
import equal from 'fast-deep-equal'
import isEqual from 'lodash/isEqual'
import { equals, uniq } from 'ramda'
import { createSelector, lruMemoize, weakMapMemoize } from 'reselect'
import { createStore, deepEqual, derive, Truth, untracked } from 'truth-store'
import { captureWarnings, inProduction } from '../support/helpers'

describe('in production', () => {
  inProduction()

  function hear(store, select) {
    const heard = []
    store.watch(select, (value) => heard.push(value))
    const rest = () => settle(store)
    rest()
    return { heard, rest }
  }

  test.each([
    ['its store', (store) => () => store.getState().items.length],
    [
      'a lens',
      (store, lens = store.storeFor(['items'])) =>
        () =>
          lens.state.length,
    ],
    [
      'a derived value',
      (store) => {
        const count = derive(store, (s) => s.items.length)
        count.subscribe(() => {})
        return () => count.state
      },
    ],
  ])('a function in the state that reads %s is heard within each update', (_, makeTotal) => {
    const store = createStore({ noise: 0, items: [] })
    store.set((s) => s.total, makeTotal(store))
    const { heard, rest } = hear(store, (s) => s.total())
    for (const count of [1, 2, 3]) {
      store.update((s) => s.items.push(count))
      expect(heard.at(-1)).toBe(count)
      rest()
    }
  })

  test("so is a subclass's method, even if the selector catches errors", () => {
    class Cart extends Truth {
      total() {
        return this.state.items.length
      }
    }
    const cart = new Cart({ noise: 0, items: [], unit: 'pcs' })
    const { heard } = hear(cart, (s) => {
      try {
        return `${cart.total()} ${s.unit}`
      } catch {
        return '0 pcs'
      }
    })
    cart.update((s) => s.items.push(1))
    expect(heard).toEqual(['1 pcs'])
  })

  test.each([
    ['deepEqual', (all) => all.every((one) => deepEqual(one, all[0]))],
    ["lodash's isEqual", (all) => all.every((one) => isEqual(one, all[0]))],
    ["Ramda's uniq", (all) => uniq(all).length === 1],
  ])('rows that share an object are heard to part by %s', (_, areAlike) => {
    const style = { visible: true, colour: 'red' }
    const store = createStore({ noise: 0, rows: [{ style }, { style }] })
    const { heard } = hear(store, (s) =>
      areAlike(s.rows.map((row) => row.style).filter((one) => one.visible)),
    )
    store.update((s) => (s.rows[1].style.colour = 'blue'))
    expect(heard).toEqual([false])
  })
})

describe('a memoiser that compares results', () => {
  inProduction()

  /** Two watchers share the memoiser, so that a recording's result is not equal to the one before. */
  function resultsOf(memoize, resultEqualityCheck, combine, wrap = (select) => select) {
    const rows = [0, 1].map((id) => ({ id, tags: ['a'] }))
    const store = createStore({ noise: 0, rows })
    const select = createSelector([(s) => s.rows, (_, id) => id], combine, {
      memoize,
      memoizeOptions: { resultEqualityCheck },
    })
    const wrapped = wrap(select)
    const results = []
    for (const id of [0, 1])
      store.watch(
        (s) => wrapped(s, id),
        () => {},
      )
    for (let round = 0; round < 4; round++) {
      settle(store, 2 ** (round + 1))
      results.push(select({ rows: [...rows] }, (round + 1) % 2))
    }
    return results
  }

  describe.each([weakMapMemoize, lruMemoize])('%p', (memoize) => {
    test.each([
      ['a filtered list', (rows, id) => rows.filter((row) => row.id === id)],
      ['a row', (rows, id) => rows[id]],
    ])('gives the app no stand-in for %s', (_, combine) => {
      for (const check of [isEqual, equal, equals]) {
        expect(resultsOf(memoize, check, combine).flat().filter(types.isProxy)).toEqual([])
      }
    })

    test('with a comparison of its own is safe once it is untracked', () => {
      const results = resultsOf(
        memoize,
        (a, b) => a.id === b.id,
        (rows, id) => rows[id],
        untracked,
      )
      expect(results.filter(types.isProxy)).toEqual([])
    })
  })
})

describe('in development', () => {
  test('reading the same tree needs no warning, and reading another gets one', () => {
    const warn = captureWarnings()
    const [store, other] = [createStore({ noise: 0, n: 1 }), createStore(1)]
    const own = [store, store.storeFor(['n']), derive([store], (s) => s.n)]
    derive(store, () => own.map((one) => one.state)).subscribe(() => {})
    settle(store)
    expect(warn).not.toHaveBeenCalled()

    const mixed = derive([store, other], (s, n) => s.n + n)
    derive(store, () => mixed.state).subscribe(() => {})
    settle(store)
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/mixed\.state.*reads a store/)]])
  })
})
