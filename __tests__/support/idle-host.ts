/**
 * Loads the core afresh into a made-up page or native app, whose time passes only when the test says so.
 * `kind` is 'chromium' (idle callbacks), 'webkit' (none), 'native' (no document, and idle callbacks
 * that are never called) or 'jsdom' (a window in Node). The clock moves a little at each reading, so
 * that slices end.
 */
export function loadInHost(kind) {
  const tasks = []
  let now = 0
  jest.spyOn(performance, 'now').mockImplementation(() => (now += 0.1))
  const globals = {
    window: {},
    document: kind === 'native' ? undefined : {},
    setTimeout: (run, ms = 0) => tasks.push({ run, at: now + ms }),
    requestIdleCallback: {
      chromium: (run) => tasks.push({ run: () => run({ timeRemaining: () => 50 }), at: now }),
      native: () => {},
    }[kind],
    process: kind === 'jsdom' ? process : { env: process.env },
  }

  const real = Object.keys(globals).map((name) => [
    name,
    Object.getOwnPropertyDescriptor(globalThis, name),
  ])
  let core
  try {
    Object.assign(globalThis, globals)
    jest.isolateModules(() => (core = jest.requireActual('truth-store')))
  } finally {
    for (const [name, descriptor] of real) {
      if (descriptor) Object.defineProperty(globalThis, name, descriptor)
      else delete globalThis[name]
    }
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
    ...core,
    step,
    pending: () => tasks.length,
    /** Lets `ms` pass with the page idle. */
    idle(ms = 10_000) {
      const until = now + ms
      while (step(until));
      now = Math.max(now, until)
    },
    /** Lets `ms` pass with no timer or idle callback run. */
    beBusy: (ms) => void (now += ms),
  }
}
