import type { StoreApi } from 'zustand'
import { afterQueued, observe, openChange } from '../core/add-ons.js'
import { createStore, shallowEqual, type Change, type Store } from '../core/index.js'
import { childOf, isObject } from '../values/containers.js'
import { expectThat } from '../values/expect.js'
import { merge } from '../values/merge/merge.js'
import type { Rule } from '../values/merge/rule.js'
import { Copies } from './copies.js'
import { followLoads } from './loads.js'
import { look, UNSEEN, writeFor, type Doubt } from './sighting.js'

export interface Mirror {
  readonly truth: Store<unknown>
  /** Takes in a `set` that led to `state`. It never throws. */
  hear(state: unknown): void
}

/** Zustand's `devtools` reads the third argument as the action's name. */
type SetState = (update: unknown, replace: boolean, name: string) => void

const LOAD: Change = { label: 'load', origin: 'persist' }
/** What the app's side did in answer to a write or a load, or without a `set`. It is no undo step. */
const ASIDE: Change = { label: 'sync', origin: 'zustand' }

// Where both sides changed one value, the later write wins.
const APP_WINS: Rule = { isSame: Object.is, settle: ({ mine }) => mine }
const TRUTH_WINS: Rule = { isSame: Object.is, settle: ({ theirs }) => theirs }

const everyField: Doubt = () => true

/** The app's `set` or load goes on whatever happens here, as it would without `truth`. */
function reportErrors(task: () => void): void {
  try {
    task()
  } catch (error) {
    console.error(error)
  }
}

/**
 * Makes a store with a frozen copy of a Zustand store's state, and keeps the two in step. Whatever differs
 * between that store and the last sighting of the app's state has yet to be written to the app.
 */
export function createMirror(api: StoreApi<unknown>): Mirror {
  // The peer range is open, so that an app with an older Zustand can install the other entries.
  expectThat(api.getInitialState, 'truth needs Zustand 4.5 or later. Upgrade zustand.')
  const copies = new Copies()
  let seen = look(copies, api.getInitialState(), UNSEEN)
  const initial = seen.copy
  const truth: Store<unknown> = createStore(initial)
  let isWriting = false
  let wasSwapped = false

  /** Brings what has changed in the app since the last sighting into the store. */
  function takeIn(change: Change | undefined, rule: Rule, doubt?: Doubt): void {
    const next = look(copies, api.getState(), seen, doubt)
    truth.batch(() => {
      truth.replace(merge({ base: seen.copy, mine: next.copy, theirs: truth.state }, rule))
      seen = next
    }, change)
  }

  function writeBack(label = 'truth'): void {
    const isReset = wasSwapped && truth.state === initial
    wasSwapped = false
    // The app may have mutated what is about to be replaced. Only a reset discards that.
    if (isReset) seen = look(copies, api.getState(), seen, everyField)
    else if (Object.is(truth.state, seen.copy) && Object.is(api.getState(), seen.state)) return
    else takeIn(ASIDE, TRUTH_WINS, isPending)

    const isNews = !shallowEqual(truth.state, seen.copy)
    const { update, replace, expected } = writeFor(copies, truth.state, seen)
    seen = expected
    isWriting = true
    try {
      // No updater: the `immer` middleware would freeze its result, with the app's objects in it.
      if (isNews) (api.setState as SetState)(update, replace, label)
    } finally {
      isWriting = false
      // Middleware may have refused the write.
      takeIn(ASIDE, APP_WINS)
    }
  }

  function isPending(key: unknown): boolean {
    return !Object.is(childOf(truth.state, key), childOf(seen.copy, key))
  }

  function takeInSet(state: unknown): void {
    const change = loads.isLoaded(state)
      ? LOAD
      : isWriting || loads.isFinishing()
        ? ASIDE
        : undefined
    const label = openChange(truth)?.label
    truth.batch(() => {
      // A batch around this `set` may throw or end where it began, and then no commit tells of it.
      afterQueued(() => writeBack(label))
      // Zustand's way to sign out.
      if (isObject(state) && state === api.getInitialState() && state !== seen.state) {
        truth.reset()
        seen = { ...UNSEEN, copy: initial }
      }
      takeIn(change, APP_WINS)
    }, change)
  }

  takeIn(undefined, APP_WINS)
  // `onRehydrateStorage` often fills the state in place.
  const loads = followLoads(api, () => reportErrors(() => takeIn(ASIDE, APP_WINS, everyField)))
  truth.subscribe((_state, _previous, change) => writeBack(change.label))
  observe(truth, {
    onSwap() {
      wasSwapped = true
      // A reset makes no commit if all that it discards is a mutation that was never seen.
      if (truth.state === seen.copy) afterQueued(writeBack)
    },
  })
  return { truth, hear: (state) => reportErrors(() => takeInSet(state)) }
}
