import { TruthError, type Change, type Store } from '../core/index.js'
import { afterQueued } from './after-queued.js'
import { mergeUnder } from './merge-under.js'
import { addDrift, clear, type Timeline } from './timeline.js'

// Keeps a timeline in step with its store. That is simple except inside a batch or a listener. In
// `batch(() => { update(); undo() })`, listeners have not heard of the update when `undo` is
// called, so the history cannot know yet whether it is a step. The batch may also throw and be
// rolled back, or announce the undo as a part of its own commit.

/** An undo, a redo or any other change of the timeline. */
export type Move = (timeline: Timeline) => Timeline

interface Hooks {
  /** Takes a commit that is not the history's own into the timeline. */
  absorb(timeline: Timeline, state: unknown, change: Change): Timeline
  onTimeline(timeline: Timeline): void
}

/** A write to the store that has not been announced yet. */
interface Write {
  readonly from: unknown
  readonly to: unknown
  /** What to go back to if the write is rolled back. */
  readonly before: Timeline
}

/** A move that was asked for after updates whose origin is not known yet. */
interface Request {
  readonly move: Move
  /** The label of its commit. A move that leaves the state alone has none. */
  readonly label: string | undefined
  readonly state: unknown
}

export interface Follower {
  /** Makes a move as of this moment. A batch that is rolled back takes it back. */
  perform(move: Move, label: string): void
  /** The same for a move that leaves the state alone, and that stands even after a rollback. */
  adjust(move: Move): void
  stop(): void
}

export function followStore(
  store: Store<unknown>,
  first: Timeline,
  { absorb, onTimeline }: Hooks,
): Follower {
  let heard = first.state
  let timeline = first
  let writes: Write[] = []
  let waiting = 0
  /** Requests made inside the batch whose commit comes next. */
  let inNextCommit: Request[] = []
  /** The label of an undo or redo that the timeline has made, and that the store has yet to get. */
  let owed: string | undefined
  let isStopped = false

  function setTimeline(next: Timeline): void {
    if (!isStopped) onTimeline((timeline = next))
  }

  function write(next: Timeline, label: string | undefined): void {
    const entry: Write = { from: store.getState(), to: next.state, before: timeline }
    const task = (): void => {
      if (!tryReplace(store, entry.to)) return
      writes.push(entry)
      setTimeline(next)
      // Queued twice, since the first task runs before an open batch is announced. If the listener
      // has not seen this write by the second, the batch was rolled back.
      afterQueued(() => afterQueued(() => forgetIfUnheard(entry)))
    }
    store.batch(task, { label, origin: 'history' })
  }

  function forgetIfUnheard(entry: Write): void {
    if (!writes.includes(entry)) return
    writes = writes.slice(0, writes.indexOf(entry))
    setTimeline(entry.before)
  }

  function take(from: unknown, to: unknown, change: Change): void {
    if (Object.is(from, to)) return
    // The timeline may hold an undo that the store has yet to get, and must keep it.
    const state = mergeUnder(from, timeline.state, to, timeline.ignored)
    try {
      timeline = absorb(timeline, state, change)
    } catch (error) {
      // The user's `skip` threw. The timeline must follow the store all the same.
      timeline = addDrift(timeline, state)
      afterQueued(() => {
        throw error
      })
    }
  }

  function moveLate({ move, label }: Request): void {
    const next = move(timeline)
    if (!Object.is(next.state, timeline.state)) owed = label
    timeline = next
  }

  function settle(): void {
    const label = owed
    if (label && Object.is(heard, store.getState())) {
      owed = undefined
      const moved = timeline
      // If the write is refused, the timeline must describe the store as it still is.
      timeline = addDrift(moved, heard)
      if (!Object.is(moved.state, heard)) write(moved, label)
    }
    setTimeline(timeline)
  }

  const unsubscribe = store.subscribe((state, previous, change) => {
    let from = previous
    while (writes[0] && Object.is(writes[0].from, from) && !Object.is(from, state)) {
      from = writes.shift()!.to
    }
    for (const request of inNextCommit.splice(0)) {
      take(from, request.state, change)
      moveLate(request)
      from = request.state
    }
    take(from, state, change)
    heard = state
    settle()
  })

  function wait(request: Request): void {
    waiting++
    afterQueued(() => {
      if (isStopped) return
      if (inNextCommit.length === 0 && Object.is(heard, request.state)) {
        moveLate(request)
        waiting--
        return settle()
      }
      inNextCommit.push(request)
      afterQueued(() => {
        // If it is still here, its batch was rolled back.
        if (!request.label && inNextCommit.includes(request)) setTimeline(request.move(timeline))
        inNextCommit = inNextCommit.filter((other) => other !== request)
        waiting--
      })
    })
  }

  function perform(move: Move, label?: string): void {
    if (isStopped) return
    const state = store.getState()
    if (waiting > 0 || owed || !Object.is(state, timeline.state)) {
      return wait({ move, label, state })
    }
    const next = move(timeline)
    if (Object.is(next.state, state)) setTimeline(next)
    else write(next, label)
  }

  return {
    perform,
    adjust: perform,
    stop() {
      unsubscribe()
      isStopped = true
      heard = owed = undefined
      writes = []
      inNextCommit = []
      onTimeline((timeline = { ...clear(timeline), state: undefined }))
    },
  }
}

/** Returns false if the store is a lens whose place is gone. */
function tryReplace(store: Store<unknown>, state: unknown): boolean {
  try {
    store.replace(state)
    return true
  } catch (error) {
    const code = error instanceof TruthError && error.code
    if (code === 'MISSING_PLACE' || code === 'NOT_A_PLACE') return false
    throw error
  }
}
