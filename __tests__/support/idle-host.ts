/**
 * A made-up page or native app, whose time passes only when the test says so. `kind` is 'chromium' (idle
 * callbacks), 'webkit' (none), 'native' (no document, and idle callbacks that are never called), 'saturated'
 * (they come only when they time out), 'electron', 'jsdom' (a window in Node) or 'worker' (no window).
 * The clock moves by `tick` at each reading.
 */
export function createHost(kind, tick) {
  const tasks = []
  let now = 0
  const setTimeout = (run, ms = 0) => tasks.push({ run, at: now + ms })
  const globals = {
    window: kind === 'worker' ? undefined : {},
    document: kind === 'native' ? undefined : {},
    setTimeout,
    requestIdleCallback: {
      chromium: (run) => setTimeout(run),
      native: () => {},
      saturated: (run, { timeout }) => setTimeout(run, timeout),
    }[kind],
    process: {
      jsdom: process,
      electron: { env: process.env, versions: process.versions, type: 'renderer' },
    }[kind] ?? { env: process.env },
  }

  /** Runs the earliest timer or idle callback, if there is one by the time `until`. */
  function step(until = Infinity) {
    tasks.sort((a, b) => a.at - b.at)
    if (tasks.length === 0 || tasks[0].at > until) return false
    const { run, at } = tasks.shift()
    now = Math.max(now, at)
    run()
    return true
  }

  return {
    /** The library takes what it needs of its host when `load` imports it. */
    loadWith(load) {
      // jsdom's own window and document are fixed, and serve as they are.
      const real = Object.keys(globals)
        .map((name) => [name, Object.getOwnPropertyDescriptor(globalThis, name)])
        .filter(([, descriptor]) => descriptor?.configurable !== false)
      try {
        for (const [name] of real) globalThis[name] = globals[name]
        return load()
      } finally {
        for (const [name, descriptor] of real) {
          if (descriptor) Object.defineProperty(globalThis, name, descriptor)
          else delete globalThis[name]
        }
      }
    },
    startClock: () => void jest.spyOn(performance, 'now').mockImplementation(() => (now += tick)),
    step,
    pending: () => tasks.length,
    /** Lets `ms` pass with the page idle, or else as long as there is work. */
    idle(ms = Infinity) {
      const until = now + ms
      while (step(until));
      if (ms < Infinity) now = Math.max(now, until)
    },
    /** Lets `ms` pass with no timer or idle callback run. */
    beBusy: (ms) => void (now += ms),
  }
}

/** Loads the core afresh into a host where only `beBusy` takes time. `entries` are loaded with it. */
export function loadInHost(kind, entries = []) {
  const host = createHost(kind, 0)
  host.startClock()
  let modules
  host.loadWith(() =>
    jest.isolateModules(() => {
      modules = ['truth-store', ...entries].map((name) => jest.requireActual(name))
    }),
  )
  return Object.assign(host, ...modules)
}
