import { inProduction, isCollected } from '../support/helpers'
import { loadInHost } from '../support/idle-host'

inProduction()

/** A store of rows with a watcher of each title. `runs` tells how many selectors a task ran. */
function watchRows(host, length = 200) {
  const todos = Array.from({ length }, (_, at) => ({ id: `row-${at}`, title: '', done: false }))
  const store = host.createStore({ noise: 0, todos })
  const [heard, order] = [[], []]
  function watch(selector, name, equals?) {
    const counted = (s) => (order.push(name), selector(s))
    return store.watch(counted, (value) => heard.push([name, value]), equals)
  }
  const stops = todos.map(({ id }) => watch((s) => host.byId(s.todos, id)?.title, id))
  function runs(task) {
    order.length = 0
    task()
    return order.length
  }
  const retitle = (at, title) => store.update((s) => (s.todos[at].title = title))
  const makeNoise = () => store.update((s) => s.noise++)
  return { store, heard, order, stops, watch, runs, retitle, makeNoise }
}

describe.each(['chromium', 'webkit', 'native'])('in %s', (kind) => {
  let host
  beforeEach(() => (host = loadInHost(kind)))

  test('after a pause, the first edit runs one selector, and the idle work has ended', () => {
    const { runs, retitle, heard } = watchRows(host)
    host.idle(1000)
    expect(host.pending()).toBe(0)
    expect(runs(() => retitle(7, 'new'))).toBe(1)
    expect(heard).toEqual([['row-7', 'new']])
  })

  test('a watcher that woke is recorded again between two key presses', () => {
    const { runs, retitle } = watchRows(host)
    host.idle(1000)
    for (const at of [1, 2, 3, 4, 5, 6]) {
      expect(runs(() => retitle(at, 'new'))).toBe(1)
      host.idle(100)
    }
  })

  test('the work comes in slices', () => {
    const { runs } = watchRows(host, 1000)
    const slices = []
    while (host.pending() > 0) slices.push(runs(host.step))
    expect(slices.reduce((sum, count) => sum + count)).toBeGreaterThanOrEqual(1000)
    expect(Math.max(...slices)).toBeLessThan(250)
  })

  test('a commit spends nothing on recording while idle time can be counted on', () => {
    const { runs, makeNoise } = watchRows(host)
    expect([1, 2, 3].map(() => runs(makeNoise))).toEqual([200, 200, 200])
  })

  test('where no idle time comes, commits record', () => {
    const { runs, makeNoise } = watchRows(host)
    for (let frame = 0; frame < 200; frame++) {
      makeNoise()
      host.beBusy(16)
    }
    expect(runs(makeNoise)).toBe(0)
  })

  test('an animation that edits many rows in each frame keeps running few selectors', () => {
    const { runs, retitle } = watchRows(host, 1000)
    host.idle(1000)
    const counts = []
    for (let frame = 0; frame < 40; frame++) {
      for (let edit = 0; edit < 20; edit++) counts.push(runs(() => retitle(counts.length, 'new')))
      host.idle(10)
    }
    expect(Math.max(...counts.slice(-100))).toBeLessThan(10)
  })

  test('the work ends with selectors that cannot be recorded, which still hear all', () => {
    const { store, watch, heard } = watchRows(host, 1)
    const outside = { id: 'outside' }
    watch(
      host.untracked((s) => s.noise),
      'untracked',
    )
    watch((s) => s.todos === outside || s.noise, 'identity')
    watch(
      (s) => () => s.noise,
      'function',
      (a, b) => a() === b(),
    )
    host.idle()
    expect(host.pending()).toBe(0)
    store.update({ noise: 1 })
    expect(heard.map(([name]) => name)).toEqual(['untracked', 'identity', 'function'])
  })

  test('a selector that wakes on every frame is soon left alone', () => {
    const { watch, runs, makeNoise } = watchRows(host, 0)
    watch((s) => s.noise, 'noise')
    const idleRuns = Array.from({ length: 300 }, () => (makeNoise(), runs(() => host.idle(16))))
    expect(idleRuns.slice(30).filter(Boolean)).toEqual([])
    expect(host.pending()).toBe(0)
  })

  test('a selector that throws while idle is silent, and throws from the next commit', () => {
    const { watch, makeNoise } = watchRows(host, 0)
    let isBroken = false
    watch((s) => {
      if (isBroken) throw new Error('broken')
      return s.noise
    }, 'broken')
    isBroken = true
    host.idle()
    expect(host.pending()).toBe(0)
    expect(makeNoise).toThrow('broken')
  })

  test('watchers that were stopped are not run, and their store can be collected', async () => {
    const ref = (() => {
      const { store, stops } = watchRows(host)
      host.step()
      for (const stop of stops) stop()
      return new WeakRef(store.state)
    })()
    expect(await isCollected(ref)).toBe(true)
    host.idle()
    expect(host.pending()).toBe(0)
  })
})

test('selectors that go through a long list wait until the cheap ones are recorded', () => {
  const host = loadInHost('chromium')
  const { watch, order, runs, makeNoise, stops } = watchRows(host, 500)
  for (const stop of stops) stop()
  watch((s) => s.todos.filter((todo) => todo.done).length, 'count')
  watch((s) => s.todos[0].title, 'first')
  runs(host.idle)
  expect(order.at(-1)).toBe('count')
  expect(order).toContain('first')
  expect(runs(makeNoise)).toBe(0)
})

test('lenses and derived values are recorded too', () => {
  const host = loadInHost('chromium')
  const { store, runs, order, retitle } = watchRows(host, 3)
  const lens = store.storeFor((s) => (order.push('lens'), s.todos[1]))
  lens.watch(
    (todo) => (order.push('title'), todo.title),
    () => {},
  )
  host.derive(store, (s) => (order.push('derived'), s.todos[2].title)).subscribe(() => {})
  host.idle()
  runs(() => retitle(0, 'new'))
  expect(order).toEqual(['row-0'])
})

test('with idle slices at any moment between edits, each watcher hears what it would without', () => {
  const heardWith = (pause) => {
    const host = loadInHost('webkit')
    const { store, watch, heard } = watchRows(host, 40)
    watch((s) => s.todos.filter((todo) => todo.done).map((todo) => todo.id), 'done')
    watch((s) => s.todos.find((todo) => todo.title === '3')?.id, 'found')
    const edits = [
      (s, n) => (s.todos[n % 30].title = String(n % 5)),
      (s, n) => (s.todos[n % 30].done = n % 3 === 0),
      (s) => s.todos.reverse(),
      (s) => s.todos.push(s.todos.shift()),
      (s) => s.noise++,
    ]
    for (let n = 0; n < 200; n++) {
      store.update((s) => edits[(n * n + (n >> 2)) % edits.length](s, n * 7))
      pause(host, n)
    }
    return heard
  }
  const expected = heardWith(() => {})
  expect(expected.length).toBeGreaterThan(50)
  expect(heardWith((host) => host.idle(100))).toEqual(expected)
  expect(heardWith((host, n) => host.idle((n * 13) % 50))).toEqual(expected)
})

test('fake timers that a test in a browser installs see nothing', () => {
  const host = loadInHost('webkit')
  jest.useFakeTimers({ doNotFake: ['performance'] })
  try {
    watchRows(host)
    expect([jest.getTimerCount(), host.pending()]).toEqual([0, 1])
  } finally {
    jest.useRealTimers()
  }
})

test('under Node no timer is set, though jsdom gives it a window', () => {
  const host = loadInHost('jsdom')
  watchRows(host).makeNoise()
  expect(host.pending()).toBe(0)
})
