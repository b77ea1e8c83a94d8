/** @jest-environment jsdom */
import { settle } from '../support/slow-page'
import fc from 'fast-check'
import { createStore, untracked } from 'truth-store'
import { useStore } from 'truth-store/vue'
import { computed, effectScope, h, nextTick, ref, watch, watchSyncEffect } from 'vue'
import { captureWarnings, inProduction } from '../support/helpers'
import { countWatchers, inScope, mount } from '../support/vue'

const createRows = () => createStore({ noise: 0, isLeft: true, rows: ['a', 'b', 'c'] })

/** The values that Vue announced. Reading the ref would not show a missed notification. */
function announced(source) {
  const values = []
  inScope(() => watch(source, (value) => values.push(value), { flush: 'sync' }))
  return values
}

// Any warning fails a test, so the development run shows that there is no false one.
describe.each(['development', 'production'])('in %s', (mode) => {
  if (mode === 'production') inProduction()

  test('a selector follows a prop, and then hears of the place that the prop names', async () => {
    const store = createRows()
    const index = ref(0)
    const Row = {
      props: ['index'],
      setup(props) {
        const text = useStore(store, (s) => s.rows[props.index])
        return () => text.value
      },
    }
    const { root } = mount(() => () => h(Row, { index: index.value }))
    settle(store)

    index.value = 1
    await nextTick()
    expect(root.textContent).toBe('b')
    store.set((s) => s.rows[1], 'B')
    await nextTick()
    expect(root.textContent).toBe('B')
  })

  test('paths are recorded afresh even if the new place holds an equal value', () => {
    const store = createStore({ noise: 0, rows: ['same', 'same'] })
    const index = ref(0)
    const values = announced(inScope(() => useStore(store, (s) => s.rows[index.value])))
    settle(store)
    index.value = 1
    store.set((s) => s.rows[1], 'new')
    expect(values).toEqual(['new'])
  })

  test('a commit between a change of a ref and the next render is not missed', async () => {
    const store = createRows()
    const index = ref(0)
    const next = computed(() => index.value + 1)
    const { root } = mount(() => {
      const text = useStore(store, (s) => s.rows[next.value])
      return () => text.value
    })
    settle(store)

    index.value = 1
    store.set((s) => s.rows[2], 'C')
    await nextTick()
    expect(root.textContent).toBe('C')
  })

  test('a synchronous watcher of the same ref may commit first', () => {
    const store = createRows()
    const index = ref(0)
    inScope(() => watch(index, (at) => store.set((s) => s.rows[at], 'B'), { flush: 'sync' }))
    const values = announced(inScope(() => useStore(store, (s) => s.rows[index.value])))
    settle(store)
    index.value = 1
    expect(values).toEqual(['B'])
  })

  test('a commit that turns the selector to another ref makes it follow that one', () => {
    const store = createRows()
    const [left, right] = [ref(0), ref(0)]
    const values = announced(
      inScope(() => useStore(store, (s) => s.rows[s.isLeft ? left.value : right.value])),
    )
    settle(store)
    store.update({ isLeft: false })
    right.value = 2
    expect(values).toEqual(['c'])
  })

  test("an effect that commits does not come to depend on a selector's refs", () => {
    const store = createRows()
    const index = ref(0)
    const values = announced(inScope(() => useStore(store, (s) => s.rows[index.value])))
    const effect = jest.fn(() => store.set((s) => s.rows[0], 'A'))
    inScope(() => watchSyncEffect(effect))

    index.value = 1
    store.set((s) => s.rows[1], 'B')
    expect(values).toEqual(['A', 'b', 'B'])
    expect(effect).toHaveBeenCalledTimes(1)
  })

  test('a getter may make a lens from a ref', () => {
    const store = createRows()
    const index = ref(0)
    const values = announced(inScope(() => useStore(() => store.storeFor(['rows', index.value]))))
    settle(store)
    index.value = 1
    store.set((s) => s.rows[1], 'B')
    expect(values).toEqual(['b', 'B'])
  })

  test('an untracked selector runs on every commit, and still follows its refs', () => {
    const store = createRows()
    const index = ref(0)
    let suffix = ''
    const selector = untracked((s) => s.rows[index.value] + suffix)
    const values = announced(inScope(() => useStore(store, selector)))
    settle(store)
    suffix = '!'
    store.update((s) => s.noise++)
    index.value = 1
    expect(values).toEqual(['a!', 'b!'])
  })

  test('under any mix of commits and ref changes, Vue has the value that the selector gives', () => {
    const step = fc.tuple(fc.nat(5), fc.nat(2), fc.nat(2))
    const property = fc.property(fc.array(step, { minLength: 20, maxLength: 60 }), (steps) => {
      const store = createRows()
      const [left, right] = [ref(0), ref(0)]
      const selector = (s) => s.rows[s.isLeft ? left.value : right.value]
      const scope = effectScope()
      const text = scope.run(() => useStore(store, selector))
      const cached = computed(() => text.value)

      for (const [kind, index, value] of steps) {
        if (kind === 0) left.value = index
        if (kind === 1) right.value = index
        if (kind === 2) store.update({ isLeft: value === 0 })
        if (kind === 3) store.set((s) => s.rows[index], 'abc'[value])
        if (kind === 4) settle(store, 4)
        if (kind === 5) expect(cached.value).toBe(selector(store.state))
      }
      expect(cached.value).toBe(selector(store.state))
      scope.stop()
    })
    fc.assert(property, { seed: 5, numRuns: 150 })
  })
})

describe('the cost of a commit', () => {
  inProduction()

  test('only selectors of the changed place run, also after a ref has changed', () => {
    const store = createRows()
    const watchers = countWatchers(store)
    const index = ref(0)
    const selector = jest.fn((s) => s.rows[index.value])
    announced(inScope(() => useStore(store, selector)))
    settle(store)
    index.value = 1
    settle(store)

    selector.mockClear()
    store.set((s) => s.rows[0], 'A')
    expect(selector).not.toHaveBeenCalled()
    expect(watchers()).toBe(1)
  })
})

test('the warning about a selector that reads a plain variable quotes that selector', () => {
  const warn = captureWarnings()
  const store = createRows()
  let index = 0
  const pickRow = (s) => s.rows[index]
  const values = announced(inScope(() => useStore(store, pickRow)))
  settle(store)
  index = 1
  settle(store, 1)
  expect(values).toEqual(['b'])
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`pickRow \`${pickRow}\``)]])
})
