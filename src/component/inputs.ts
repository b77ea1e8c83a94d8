import { readableOf } from '../core/add-ons.js'
import { createStore, derive, shallowEqual, type Readable } from '../core/index.js'
import type { Fields } from '../values/containers.js'
import { Box } from '../values/box.js'
import { sameChildren } from '../values/shallow-equal.js'

/** What a parent passes: the declared props, and the attributes that are not declared. */
export type Inputs = readonly [props: Fields, attrs: Fields]

export interface InputSource {
  readonly props: Readable<Fields>
  readonly attrs: Readable<Fields>
  /** Makes these the inputs, and tells the listeners. */
  commit(inputs: Inputs): void
  /** Runs `read` as if these were the inputs. Nothing is written, and nobody is told. */
  preview<R>(inputs: Inputs, read: () => R): R
}

/** `next`, but with the props or attributes of `known` where they are equal. If both are, `known` itself. */
export function reuseInputs(known: Inputs, next: Inputs): Inputs {
  const props = shallowEqual(known[0], next[0]) ? known[0] : next[0]
  // One level deeper, for `style`.
  const attrs = sameChildren(known[1], next[1], shallowEqual) ? known[1] : next[1]
  return props === known[0] && attrs === known[1] ? known : [props, attrs]
}

export function createInputSource(initial: Inputs): InputSource {
  const store = createStore(new Box(initial))
  let previewed: Inputs | undefined

  function inputsAt(part: 0 | 1): Readable<Fields> {
    const committed = derive(store, (box) => box.value[part], shallowEqual)
    const getState = (): Fields => previewed?.[part] ?? committed.getState()
    return readableOf(getState, { ...committed, getInitialState: () => initial[part] })
  }

  return {
    props: inputsAt(0),
    attrs: inputsAt(1),
    commit(inputs) {
      const next = reuseInputs(store.state.value, inputs)
      if (next !== store.state.value) store.replace(new Box(next))
    },
    preview(inputs, read) {
      previewed = inputs
      try {
        // In a batch, derived values ask their sources instead of trusting what they last heard.
        return store.batch(read)
      } finally {
        previewed = undefined
      }
    },
  }
}
