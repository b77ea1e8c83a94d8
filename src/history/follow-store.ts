import { TruthError, type Change, type Store } from '../core/index.js'
import { afterQueued } from './after-queued.js'
import { mergeUnder } from './merge-under.js'
import { addDrift, clear, type Timeline } from './timeline.js'

// Inside a batch or a listener the store is ahead of what its listeners have heard, and a write
// may be rolled back or announced as part of somebody else's commit. This file keeps a timeline
// in step with its store through all of that.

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
  /** The label of a move that the timeline has made and the store has not. */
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
      // The first turn comes before an open batch's commit, and the second after it.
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
    // The timeline differs from `from` only by a move that is owed.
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
      // This is what stands if the write is refused.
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
