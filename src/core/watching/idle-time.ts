// One queue serves all stores, so that a slice stays short however many of them have work.

/** Work for idle time, which stops at each `yield`. It yields `'rest'` to be left alone for a moment. */
export type IdleJob = Iterator<'rest' | undefined>

const SLICE_MS = 4
/**
 * A browser's idle period lasts up to 50 ms, and a callback that is asked for during one waits for the
 * next. Asking for one slice at a time would so leave most of the idle time unused.
 */
const SLICES_PER_PERIOD = 12
/** Over two frames, and less than the time between two key presses. */
const REST_MS = 40
/** A page that goes on committing for this long without a slice is busy. */
const BUSY_MS = 100

interface Host {
  window?: object
  document?: object
  process?: { versions?: { node?: string } }
  requestIdleCallback?(callback: (deadline: { timeRemaining(): number }) => void): unknown
  setTimeout(callback: () => void, ms?: number): unknown
}

// Taken on import, so that fake timers which a test installs later see nothing of this.
const { window, document, process, requestIdleCallback, setTimeout } = globalThis as Host

/** Only a page or a native app has. On a server or under Jest, a timer would be in the way. */
export const HAS_IDLE_TIME: boolean = !!window && !process?.versions?.node

const ready = new Set<IdleJob>()
const resting = new Set<IdleJob>()
/** The callbacks and timers that were asked for and have not come yet. */
let requests = 0
/** When `isIdleTimeComing` was first asked after the latest slice. */
let awaitedSince: number | undefined

export function startJob(job: IdleJob): void {
  ready.add(job)
  schedule()
}

export function cancelJob(job: IdleJob): void {
  ready.delete(job)
  resting.delete(job)
}

/** Whether a job that is waiting can count on a slice soon. */
export function isIdleTimeComing(): boolean {
  if (!HAS_IDLE_TIME) return false
  const now = performance.now()
  return now - (awaitedSince ??= now) < BUSY_MS
}

/** Asks for what the jobs need next. Where there are idle callbacks, that may be several `slices`. */
function schedule(slices = 1): void {
  // WebKit has no idle callbacks. React Native has no document, and some versions never call them.
  if (ready.size > 0 && document && requestIdleCallback) {
    for (; requests < slices; requests++) requestIdleCallback((idle) => work(idle.timeRemaining()))
  } else if (requests === 0 && ready.size + resting.size > 0) {
    requests++
    if (ready.size > 0) setTimeout(() => work(SLICE_MS))
    else setTimeout(endRest, REST_MS)
  }
}

function endRest(): void {
  requests--
  for (const job of resting) ready.add(job)
  resting.clear()
  schedule()
}

function work(freeMs: number): void {
  const end = performance.now() + Math.min(freeMs, SLICE_MS)
  // What a busy animation leaves of a frame is too little to count on.
  if (freeMs >= 1) awaitedSince = undefined
  // The jobs take turns: a Set's loop also reaches what is added meanwhile.
  for (const job of ready) {
    ready.delete(job)
    const { done, value } = job.next()
    if (value === 'rest') resting.add(job)
    else if (!done) ready.add(job)
    if (performance.now() >= end) break
  }
  requests--
  schedule(SLICES_PER_PERIOD)
}
