import { createStore, derive, shallowEqual, type Readable } from '../core/index.js'
import type { Fields } from '../core/tree/containers.js'

/** A class instance is opaque to a store, so the parent's objects inside it are not frozen. */
class Box {
  readonly props: Fields

  constructor(props: Fields) {
    this.props = props
  }
}

export interface PropsSource {
  readonly readable: Readable<Fields>
  /** Makes these the props, and tells the listeners. */
  commit(props: Fields): void
  /** Runs `read` as if these were the props. Nothing is written, and nobody is told. */
  preview<R>(props: Fields, read: () => R): R
}

export function createPropsSource(initial: Fields): PropsSource {
  const store = createStore(new Box(initial))
  const committed = derive(store, (box) => box.props)
  let previewed: Fields | undefined

  const getState = (): Fields => previewed ?? committed.getState()
  return {
    readable: {
      get state() {
        return getState()
      },
      getState,
      getInitialState: () => initial,
      subscribe: committed.subscribe,
      watch: committed.watch,
    },
    commit(props) {
      if (!shallowEqual(props, store.state.props)) store.replace(new Box(props))
    },
    preview(props, read) {
      previewed = props
      try {
        // In a batch, derived values ask their sources instead of trusting what they last heard.
        return store.batch(read)
      } finally {
        previewed = undefined
      }
    },
  }
}
