import { shallowEqual, type Readable } from '../../core/index.js'
import type { Frame } from '../instance.js'

/**
 * The frames of an instance, as React subscribes to them. Committing new props makes a new frame,
 * but one that React has just shown. Were that news, a caller of `useSetup` would render again, and
 * for ever if it makes a prop afresh each time. So the snapshot from before stands for that frame.
 */
export interface FrameFeed {
  readonly snapshots: Readable<Frame>
  frameFor(snapshot: Frame): Frame
  /** Call it before the inputs of `frame` are committed. */
  noteShown(frame: Frame): void
}

export function createFrameFeed(frames: Readable<Frame>): FrameFeed {
  let shown: Frame | undefined
  let standIn: Frame | undefined
  let latest: Frame | undefined

  function getState(): Frame {
    const frame = frames.getState()
    return (latest = standIn && shallowEqual(frame, shown) ? standIn : frame)
  }

  const { getInitialState, subscribe, watch } = frames
  return {
    snapshots: {
      get state() {
        return getState()
      },
      getState,
      getInitialState,
      subscribe,
      watch,
    },
    frameFor: (snapshot) => (snapshot === standIn ? frames.getState() : snapshot),
    noteShown(frame) {
      shown = frame
      standIn = latest
    },
  }
}
