// One queue serves all stores, so that a slice stays short however many of them have work.

/** Work for idle time. It yields after each run of a selector, and a slice may end there. */
export type IdleJob = Iterator<unknown>

const SLICE_MS = 4
/**
 * A browser's idle period lasts up to 50 ms, and a callback that is asked for during one waits for the
 * next. Asking for one slice at a time would so leave most of the idle time unused.
 */
const SLICES_PER_PERIOD = 8
/** A page that is never idle still gives a slice this often. */
const OVERDUE_MS = 50

interface Host {
  window?: object
  document?: object
  process?: { versions?: { node?: string }; type?: string }
  requestIdleCallback?(callback: () => void, options: object): unknown
  setTimeout(callback: () => void, ms?: number): unknown
}

// Taken on import, so that fake timers which a test installs later see nothing of this.
const { window, document, process, requestIdleCallback, setTimeout } = globalThis as Host

/** Only a page, Electron's too, or a native app has. On a server or under Jest, a timer would be in the way. */
const HAS_IDLE_TIME = window && (!process?.versions?.node || process.type === 'renderer')

/** The time in milliseconds. It stands still where there is no idle time, so nothing there seems slow. */
export function now(): number {
  return HAS_IDLE_TIME ? performance.now() : 0
}

const jobs = new Set<IdleJob>()
/** The slices that were asked for and have not come yet. */
let requests = 0

export function startJob(job: IdleJob, afterMs: number): void {
  setTimeout(() => {
    jobs.add(job)
    requestSlices(1)
  }, afterMs)
}

function requestSlices(count: number): void {
  // WebKit has no idle callbacks. React Native has no document, and some versions never call them.
  if (document && requestIdleCallback) {
    while (requests < count) requestIdleCallback(work, { timeout: ++requests * OVERDUE_MS })
  } else if (requests === 0) {
    requests++
    setTimeout(work)
  }
}

/** An error ends its job and reaches the host, as from any timer. The other jobs go on. */
function work(): void {
  const end = now() + SLICE_MS
  try {
    for (const job of jobs) {
      jobs.delete(job)
      while (!job.next().done) {
        // To the back of the queue, so that a long recording holds up no check.
        if (now() >= end) return void jobs.add(job)
      }
    }
  } finally {
    requests--
    if (jobs.size > 0) requestSlices(SLICES_PER_PERIOD)
  }
}
