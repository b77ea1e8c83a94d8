// Forces the index on: the library runs in a page whose clock makes every commit seem slow.
// Import this before anything that imports the library.
import { types } from 'node:util'
import { createHost } from './idle-host'

export const page = createHost('chromium', 2)
page.loadWith(() => require('truth-store')) // eslint-disable-line @typescript-eslint/no-require-imports

beforeEach(page.startClock)
afterEach(() => page.idle())

/** Makes unrelated commits, on the `noise` key, with no idle time between them. */
export function makeNoise(store, commits = 20) {
  for (let count = 0; count < commits; count++) store.update((s) => s.noise++)
}

/** Makes unrelated commits and then pauses, so that the index files every watcher that it can. */
export function settle(store, commits = 20) {
  makeNoise(store, commits)
  page.idle()
}

/** Counts how many runs of selectors the measured commits skipped. */
export function skipCounter() {
  let [runs, made, possible] = [0, 0, 0]
  return {
    count: (select) => (s) => (types.isProxy(s) || runs++, select(s)),
    measure(store, watchers, edit) {
      const [state, before] = [store.state, runs]
      edit()
      if (store.state === state) return
      made += runs - before
      possible += watchers
    },
    skippedShare: () => 1 - made / possible,
  }
}
