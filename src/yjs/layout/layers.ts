import type { Kind } from '../../values/containers.js'
import { decodeLeaf } from './leaves.js'
import { expectStep, isStepOf } from './steps.js'

/** The most steps from the shared value to a place in it. */
export const MOST_LEVELS = 100

const KINDS: readonly unknown[] = ['object', 'array', 'map', 'set'] satisfies Kind[]

/** `'private'` stands for the defaults of a read-only client, which are not in the document. */
type Origin = 'edit' | 'defaults' | 'private'

/** A value as one entry wrote it. What a place holds is made of one or more of these. */
export interface Layer {
  /** `undefined` for a leaf. */
  readonly kind: Kind | undefined
  readonly leaf: unknown
  readonly children: ReadonlyMap<string, Layer> | undefined
  /** Its place among its siblings. */
  readonly index: number
  readonly origin: Origin
}

/** Reads the JSON of an entry that lies `depth` steps down. Throws if it is malformed. */
export function toLayer(json: unknown, depth: number, origin: Origin, index = 0): Layer {
  expectDepth(depth)
  if (!Array.isArray(json) || !KINDS.includes(json[0])) {
    return { kind: undefined, leaf: decodeLeaf(json), children: undefined, index, origin }
  }
  const kind = json[0] as Kind
  const children = new Map<string, Layer>()
  for (let at = 1; at < json.length; at += 2) {
    const step: unknown = json[at]
    expectStep(step)
    if (!isStepOf(kind, step) || at + 1 === json.length) throw new Error(`it is no sound ${kind}`)
    children.set(step, toLayer(json[at + 1], depth + 1, origin, children.size))
  }
  return { kind, leaf: undefined, children, index, origin }
}

export function partAt(layer: Layer | undefined, steps: readonly string[]): Layer | undefined {
  return steps.reduce((outer, step) => outer?.children?.get(step), layer)
}

export function expectDepth(depth: number): void {
  if (depth > MOST_LEVELS) throw new Error(`it is nested over ${MOST_LEVELS} levels deep`)
}
