import { types } from 'node:util'
import { inProduction } from '../support/helpers'
import { loadInHost } from '../support/idle-host'

inProduction()

/** A store of rows. Each run of a selector that `watch` is given takes `ms` of the host's time. */
function setUp(kind = 'chromium') {
  const host = loadInHost(kind)
  const todos = Array.from({ length: 1000 }, (_, id) => ({ id, title: '', score: id }))
  const store = host.createStore({ noise: 0, selected: 0, todos })
  const runs = { plain: 0, recording: 0 }
  const timed = (ms, select) => (s) => {
    host.beBusy(ms)
    runs[types.isProxy(s) ? 'recording' : 'plain']++
    return select(s)
  }
  const watch = (ms, select, listener = () => {}) => store.watch(timed(ms, select), listener)
  const watchRows = (count, ms, listener?) =>
    todos.slice(0, count).map(({ id }) => watch(ms, (s) => host.byId(s.todos, id).title, listener))

  /** Makes an edit and pauses as a person would. Returns how many selectors the edit ran. */
  function edit(recipe = (s) => s.noise++) {
    const before = runs.plain
    store.update(recipe)
    const ran = runs.plain - before
    host.idle(100)
    return ran
  }
  const edits = (count, recipe?) => Array.from({ length: count }, () => edit(recipe))
  return { host, store, runs, timed, watch, watchRows, edit, edits }
}

describe('an ordinary app has no stand-in, timer or check', () => {
  function expectNoIndex({ host, store, runs }, recipe = (s, _count) => s.noise++) {
    for (let count = 0; count < 200; count++) {
      store.update((s) => recipe(s, count))
      expect(host.pending()).toBe(0)
    }
    expect(runs.recording).toBe(0)
  }

  test('while its commits waste under 0.3 ms', () => {
    const app = setUp()
    app.watchRows(500, 0.0005)
    expectNoIndex(app)
  })

  test('if one commit meets a long pause', () => {
    const app = setUp()
    app.watch(0, (s) => void (s.noise === 5 && app.host.beBusy(100)))
    expectNoIndex(app)
  })

  test('if only its first, cold commits are slow', () => {
    const app = setUp()
    app.watch(0, (s) => void app.host.beBusy([0, 4, 2, 1][s.noise] ?? 0.2))
    expectNoIndex(app)
  })

  test('if its listeners are slow', () => {
    const app = setUp()
    app.watchRows(200, 0, () => app.host.beBusy(10))
    expectNoIndex(app, (s, count) => (s.todos[count].title = 'new'))
  })

  test('if a slow selector has news every time', () => {
    const app = setUp()
    app.watchRows(10, 0)
    app.watch(10, (s) => s.noise)
    expectNoIndex(app)
  })

  test.each(['jsdom', 'worker'])('nor has any app in %s', (kind) => {
    const app = setUp(kind)
    app.watchRows(10, 10)
    expectNoIndex(app)
  })
})

describe.each(['chromium', 'webkit', 'native', 'saturated', 'electron'])('in %s', (kind) => {
  test('commits that waste time lead to one recording run each, and then to skipping', () => {
    const { host, runs, watchRows, edit, edits } = setUp(kind)
    watchRows(1000, 0.002)
    edits(5)
    host.idle()
    expect(runs.recording).toBe(1000)
    expect(edit((s) => (s.todos[7].title = 'new'))).toBe(1)
  })

  test('a selector that reads a variable is late once, by under a second', () => {
    const { host, store, watch, watchRows, edits } = setUp(kind)
    let at = 0
    const heard = []
    watchRows(1000, 0.01)
    watch(
      0,
      (s) => s.todos[at].id,
      (id) => heard.push(id),
    )
    edits(2)
    host.idle()
    at = 1
    store.update((s) => s.noise++)
    expect(heard).toEqual([])
    host.idle(1000)
    expect(heard).toEqual([1])

    for (at = 2; at < 50; at++) {
      edits(at % 7)
      store.update((s) => s.noise++)
      expect(heard.at(-1)).toBe(at)
    }
  })

  test('recording and checking come in short slices, and end', () => {
    const { host, store, runs, watchRows } = setUp(kind)
    watchRows(1000, 0.1)
    const slices = []
    for (let round = 0; round < 2; round++) {
      store.update((s) => s.noise++)
      store.update((s) => s.noise++)
      for (let before; (before = runs.plain + runs.recording), host.step();) {
        slices.push(runs.plain + runs.recording - before)
      }
    }
    expect(slices.reduce((sum, count) => sum + count)).toBe(2000)
    expect(Math.max(...slices) * 0.1).toBeLessThan(5)
  })
})

test('a commit never records or checks, even where no idle time comes', () => {
  const { store, runs, watchRows } = setUp()
  watchRows(100, 1)
  runs.plain = 0
  for (let count = 0; count < 50; count++) store.update((s) => s.noise++)
  expect(runs).toEqual({ plain: 5000, recording: 0 })
})

test('a commit amid the slices of a recording is heard by all', () => {
  const { host, store, runs, watchRows } = setUp()
  const listener = jest.fn()
  watchRows(100, 1, listener)
  store.update({ noise: 1 })
  store.update({ noise: 2 })
  while (runs.recording < 50) host.step()
  for (const title of ['first', 'second']) {
    store.update((s) => s.todos.forEach((todo) => (todo.title = title)))
    host.idle()
  }
  expect(listener).toHaveBeenCalledTimes(200)
})

test('watchers that were stopped are neither recorded nor checked', () => {
  const { host, store, runs, watchRows, edits } = setUp()
  const stops = watchRows(10, 1)
  edits(3)
  stops.push(...watchRows(10, 1))
  for (let count = 0; count < 2; count++) store.update((s) => s.noise++)
  for (const stop of stops) stop()
  const before = { ...runs }
  host.idle()
  expect(runs).toEqual(before)
})

test('selectors whose recordings do not pay back are recorded ever more seldom', () => {
  const { runs, watch, edits } = setUp()
  for (let id = 1; id <= 20; id++) watch(0.1, (s) => s.selected === id)
  edits(1000, (s) => s.selected--)
  expect(runs.recording).toBeLessThanOrEqual(20 * 5)
})

test.each([
  ['change it', (s, at) => (s.todos[at].score = 2000 + at)],
  ['only concern it', (s, at) => s.todos[at].score++],
])(
  'after three quick edits that %s, a costly view is skipped again within ten updates',
  (_, change) => {
    const { host, store, timed, edit, edits } = setUp()
    const topTen = (s) => [...s.todos].sort((a, b) => b.score - a.score).slice(0, 10)
    host.derive(store, timed(5, topTen)).subscribe(() => {})
    edits(20)
    for (const at of [1, 2, 3]) expect(edit((s) => change(s, at))).toBe(1)
    expect(edits(30).lastIndexOf(1)).toBeLessThan(10)
  },
)

test('fake timers that a test in a browser installs see nothing', () => {
  const { host, store, watchRows } = setUp('webkit')
  jest.useFakeTimers({ doNotFake: ['performance'] })
  try {
    watchRows(10, 1)
    for (const noise of [1, 2]) store.update({ noise })
    expect([jest.getTimerCount(), host.pending()]).toEqual([0, 1])
  } finally {
    jest.useRealTimers()
  }
})
