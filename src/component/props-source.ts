import { createStore, derive, shallowEqual, type Readable } from '../core/index.js'
import type { Fields } from '../values/containers.js'
import { Box } from '../values/box.js'

export interface PropsSource {
  readonly readable: Readable<Fields>
  /** Makes these the props, and tells the listeners. */
  commit(props: Fields): void
  /** Runs `read` as if these were the props. Nothing is written, and nobody is told. */
  preview<R>(props: Fields, read: () => R): R
}

export function createPropsSource(initial: Fields): PropsSource {
  const store = createStore(new Box(initial))
  const committed = derive(store, (box) => box.value)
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
      if (!shallowEqual(props, store.state.value)) store.replace(new Box(props))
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
