// Node 20 has neither the Set operations nor `getOrInsert`.
import { testPage, withBrowser } from '../support/browser'

const open = withBrowser()

/** Runs `task` in the page, where `createStore`, `liveView` and the rest are globals. */
const inPage = async (task, argument) =>
  (await open(testPage('collections.html'))).evaluate(task, argument)

test('a union in a recipe keeps the members that were there', async () => {
  const tags = await inPage(() => {
    const store = createStore({ tags: new Set([1, 2]) })
    return show(store.update((s) => (s.tags = s.tags.union(new Set([3])))).tags)
  })
  expect(tags).toEqual([1, 2, 3])
})

test.each([
  'union',
  'intersection',
  'difference',
  'symmetricDifference',
  'isSubsetOf',
  'isSupersetOf',
  'isDisjointFrom',
])('%s gives what plain Sets give, with a draft or a view on either side', async (name) => {
  const { actual, expected } = await inPage((method) => {
    const lists = [[], [0], [1, 0], [1, 2], [3, 2, 1, 0]]
    const [actual, expected] = [{}, {}]
    for (const items of [[0, 1, 2, 3], [0, 1, 2, 3].map((id) => ({ id }))]) {
      // By index, so that a member must be the very item.
      const read = (result) =>
        result instanceof Set ? [...result].map((item) => items.indexOf(item)) : result
      for (const [left, right] of lists.flatMap((one) => lists.map((other) => [one, other]))) {
        const [a, b] = [left, right].map((list) => new Set(list.map((at) => items[at])))
        const store = createStore({ a: new Set(a), b: new Set(b) })
        const uses = {
          left: (s) => s.a[method](b),
          right: (s) => a[method](s.b),
          both: (s) => s.a[method](s.b),
          map: (s) => s.a[method](new Map([...b].map((key) => [key, 0]))),
        }
        for (const [side, use] of Object.entries(uses)) {
          const title = `${typeof items[0]} [${left}] [${right}] ${side}`
          const stored = store.update((s) => (s.result = use(s))).result
          actual[title] = [read(stored), read(use(liveView(store)))]
          expected[title] = Array(2).fill(read(a[method](b)))
        }
      }
    }
    return { actual, expected }
  }, name)
  expect(Object.keys(actual)).toHaveLength(200)
  expect(actual).toEqual(expected)
})

test('an operation sees the edits made so far, and knows a row by its draft or view', async () => {
  const found = await inPage(() => {
    const rows = [1, 2, 3].map((id) => ({ id }))
    const store = createStore({ rows, picked: new Set(rows), tags: new Set([1]) })
    const view = liveView(store)
    const byView = show(view.picked.difference(new Set([view.rows[0]])))
    store.update((s) => {
      s.tags.add(2)
      s.tags = new Set([0]).union(s.tags).union(s.tags.difference(new Set([1])))
      for (const row of s.picked.keys()) if (row.id === 2) row.done = true
      s.picked = s.picked.difference(new Set([s.rows[0]]))
    })
    return [byView, show(store.state.tags), show(store.state.picked)]
  })
  expect(found).toEqual([
    [{ id: 2 }, { id: 3 }],
    [0, 1, 2],
    [{ id: 2, done: true }, { id: 3 }],
  ])
})

test("a Set made of a draft's own members is compared with that draft", async () => {
  const rest = await inPage(() => {
    const store = createStore({ rows: new Set([{ id: 1 }, { id: 2 }]) })
    store.update((s) => {
      const first = new Set([...s.rows].filter(({ id }) => id === 1))
      s.rows = first.symmetricDifference(s.rows)
    })
    return show(store.state.rows)
  })
  expect(rest).toEqual([{ id: 2 }])
})

test.each(['draft', 'view'])('what getOrInsert gives on a %s can be edited', async (way) => {
  const found = await inPage((through) => {
    const store = createStore({ map: new Map([['old', [1]]]) })
    const edit = (task) => (through === 'view' ? task(liveView(store)) : store.update(task))
    edit((s) => {
      s.map.getOrInsert('old', []).push(2)
      s.map.getOrInsert('new', []).push(3)
      s.map.getOrInsertComputed('made', (key) => [key]).push(4)
      s.map.getOrInsertComputed('made', () => ['again']).push(5)
    })
    const { state } = store
    edit((s) => s.map.getOrInsert('old', []))
    return [Object.fromEntries(state.map), store.state === state, [...store.getInitialState().map]]
  }, way)
  expect(found).toEqual([{ old: [1, 2], new: [3], made: ['made', 4, 5] }, true, [['old', [1]]]])
})

test('getOrInsert reads a frozen Map and cannot add to it, in a selector either', async () => {
  const found = await inPage(() => {
    const store = createStore({ map: new Map([['a', 1]]) })
    const { map } = store.state
    const attempts = [
      () => map.getOrInsert('b', 2),
      () => map.getOrInsertComputed('b', () => 2),
      () => store.watch((s) => s.map.getOrInsert('b', 2), Boolean),
    ]
    return [map.getOrInsert('a', 0), attempts.map((task) => errorOf(task)?.message), [...map]]
  })
  expect(found).toEqual([1, Array(3).fill(expect.stringContaining('Immer')), [['a', 1]]])
})

test('a selector that calls an operation follows both Sets, and sleeps through the rest', async () => {
  const found = await inPage(async () => {
    const store = createStore({ a: new Set([1]), b: new Set([2]), noise: 0 })
    const heard = { both: [], argument: [] }
    let runs = 0
    const watch = (name, selector) =>
      store.watch(
        (s) => (runs++, selector(s)),
        (value) => heard[name].push(show(value)),
      )
    watch('both', (s) => s.a.union(s.b))
    watch('argument', (s) => new Set([3]).isSubsetOf(s.b))
    // Once commits have wasted time, the store learns what its selectors read while the page is idle.
    store.watch(() => {
      for (const end = performance.now() + 3; performance.now() < end;);
    }, Boolean)
    for (let count = 0; count < 3; count++) store.update((s) => s.noise++)
    await new Promise((done) => setTimeout(done))
    for (let count = 0; count < 5; count++) await new Promise((done) => requestIdleCallback(done))
    runs = 0
    store.update((s) => s.noise++)
    const idleRuns = runs
    store.update((s) => s.b.add(3))
    store.update((s) => s.a.delete(1))
    return { ...heard, idleRuns }
  })
  expect(found).toEqual({
    both: [
      [1, 2, 3],
      [2, 3],
    ],
    argument: [true],
    idleRuns: 0,
  })
})

test("an operation's result holds the frozen rows, so that another can follow it", async () => {
  const rest = await inPage(() => {
    const [one, two] = [{ id: 1 }, { id: 2 }]
    const store = createStore({ a: new Set([one]), b: new Set([two]), c: new Set([one]) })
    return show(store.update((s) => (s.rest = s.a.union(s.b).difference(s.c))).rest)
  })
  expect(rest).toEqual([{ id: 2 }])
})

test("the drafts of an app's own Immer keep Immer's operations, inside a recipe too", async () => {
  const found = await inPage(() => {
    // Immer's `union` gives drafts, which can be edited.
    const edit = () =>
      produce(new Set([Object.freeze({ n: 0 })]), (rows) => {
        for (const row of rows.union(new Set())) row.n++
      })
    const results = [edit()]
    createStore({}).update(() => void results.push(edit()))
    return results.map(show)
  })
  expect(found).toEqual([[{ n: 1 }], [{ n: 1 }]])
})
