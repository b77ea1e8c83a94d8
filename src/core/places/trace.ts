import { isObject } from '../../values/containers.js'
import type { Read } from './stand-in.js'

export type Selector = (state: unknown) => unknown

/** The key that stands for every item of a list. What lies beneath it are the list's columns. */
export const EVERY: unique symbol = Symbol()
/** The key beneath which a list's rows stand under their ids. */
export const BY_ID: unique symbol = Symbol()
/** The key under which a stand-in gives its read. */
export const READ: unique symbol = Symbol.for('truth-store.read')

/** One run of a selector on stand-ins. */
export interface Trace {
  /** One entry each time that the selector was handed something. */
  readonly reads: Read[]
  /**
   * What a list's methods work on. For `columns`, stand-ins. For `whole`, the real items, which
   * counts as reading all of the list. For `place`, stand-ins except in a search.
   */
  readonly lists: 'columns' | 'whole' | 'place'
  /** The objects that are handed out as they are. `EVERY` stands for the items of lists. */
  readonly exposed: Set<unknown> | undefined
  /** The index of the read to answer with a probe, or -1. */
  readonly probeAt: number
  /** Hand out real values: inside a method's callback, where they meet the real items. */
  isReal: boolean
}

export function createTrace(lists: Trace['lists'], exposed?: Set<unknown>, probeAt = -1): Trace {
  return { reads: [], lists, exposed, probeAt, isReal: false }
}

/** The read behind a stand-in, or `undefined` for any other value. */
export function readBehind(value: unknown): Read | undefined {
  return isObject(value) ? (value as { [READ]?: Read })[READ] : undefined
}

/** The real value behind a stand-in, which from now on counts as wholly read. */
export function realValue(value: unknown): unknown {
  return readBehind(value)?.whole() ?? value
}
