import type { Store } from '../core/index.js'
import { deltaOf } from '../values/diff/delta.js'
import { afterQueued } from './after-queued.js'
import { correctTimeline } from './correct-timeline.js'
import { mergeUnder } from './merge-under.js'
import { historiesOf, rootOf, type RunningHistory } from './running-histories.js'

/** An optimistic edit. It keeps whole states, so edits through different lenses can be compared. */
interface Edit {
  /** The states around it when it was made, which show what it set out to change. */
  readonly made: { readonly before: unknown; readonly after: unknown }
  /** The same states, without the earlier edits that have been refused since. */
  before: unknown
  after: unknown
  isPending: boolean
  /** Runs its recipe again, if that changed nothing, as a second save of the same title does. */
  readonly repeat: (() => void) | undefined
  /**
   * Its commit's number in each history: 4, or 3.5 if it changed nothing in that history's lens.
   */
  readonly moments: Map<RunningHistory, number>
}

/** The state after an edit as it was, and as it is without a refused one. */
interface Revision {
  readonly edit: Edit
  readonly was: unknown
  readonly is: unknown
}

/** Each tree's edits in order, from the oldest that still waits for its answer. */
const editsByRoot = /* @__PURE__ */ new WeakMap<object, Edit[]>()

/** Runs `write`, and returns the two ways to end the edit that it made. Call it inside a batch. */
export function makeEdit(
  store: Store<unknown>,
  write: () => void,
): { keep(): void; takeBack(): void } {
  const root = rootOf(store)
  const edit = noteEdit(root, write)
  const edits = editsByRoot.get(root) ?? []
  editsByRoot.set(root, edits)
  edits.push(edit)

  function dropAnswered(): void {
    while (edits[0] && !edits[0].isPending) edits.shift()
  }

  return {
    keep() {
      edit.isPending = false
      dropAnswered()
    },
    takeBack() {
      const later = edits.slice(edits.indexOf(edit) + 1)
      edits.splice(edits.indexOf(edit), 1)
      dropAnswered()
      const task = (): void => {
        const revisions = reviseEdits(root, edit, later)
        correctHistories(root, revisions)
        const { was, is } = revisions.at(-1)!
        root.replace(mergeUnder(was, is, root.getState()))
      }
      root.batch(task, { label: 'takeBack', origin: 'history' })
    },
  }
}

function noteEdit(root: Store<unknown>, write: () => void): Edit {
  const seen = [...historiesOf(root)].map((history) => [history, history.store.getState()] as const)
  const before = root.getState()
  write()
  const after = root.getState()

  const moments = new Map<RunningHistory, number>()
  for (const [history, state] of seen) {
    const ahead = Object.is(state, history.store.getState()) ? 0.5 : 1
    // In a listener, the history may have yet to hear of the commits before this one.
    afterQueued(() => moments.set(history, history.countCommits() + ahead))
  }
  const repeat = deltaOf(before, after) ? undefined : write
  return { made: { before, after }, before, after, isPending: true, repeat, moments }
}

/**
 * Takes `refused` out of the states of the later edits. After `old` to `a` to `b`, the state stays
 * `b` when the first fails, but the second must then go back to `old`.
 */
function reviseEdits(root: Store<unknown>, refused: Edit, later: Edit[]): Revision[] {
  const revisions = [{ edit: refused, was: refused.after, is: refused.before }]
  for (const edit of later) {
    const { was, is } = revisions.at(-1)!
    const { made, repeat, after } = edit
    edit.before = mergeUnder(was, is, edit.before)
    edit.after = repeat
      ? repeatOn(root, edit.before, repeat)
      : mergeUnder(made.before, edit.before, made.after)
    revisions.push({ edit, was: after, is: edit.after })
  }
  return revisions
}

function repeatOn(root: Store<unknown>, state: unknown, repeat: () => void): unknown {
  return supposing(root, state, () => {
    try {
      repeat()
    } catch {
      // Its place came with the refused edit, so there is nothing left for it to change.
    }
    return root.getState()
  })
}

function correctHistories(root: Store<unknown>, revisions: Revision[]): void {
  for (const history of historiesOf(root)) {
    const corrections = revisions.map(({ edit, was, is }) => ({
      was: supposing(root, was, history.store.getState),
      is: supposing(root, is, history.store.getState),
      // A history that began after the edit has it in every state.
      moment: edit.moments.get(history) ?? 0,
    }))
    history.adjust((timeline) => correctTimeline(timeline, corrections))
  }
}

/**
 * Puts `state` in the store for as long as `task` runs, since a lens can only read and write the
 * store's current state. Call it in a batch, so that no listener hears of this.
 */
function supposing(root: Store<unknown>, state: unknown, task: () => unknown): unknown {
  const present = root.getState()
  root.replace(state)
  const result = task()
  root.replace(present)
  return result
}
