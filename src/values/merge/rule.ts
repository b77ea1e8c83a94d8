import type { Sources } from '../diff/sequences.js'
import type { Path } from '../path.js'

/** Two values, and the one that both were made from. */
export interface Sides<T = unknown> {
  readonly base: T
  readonly mine: T
  readonly theirs: T
}

/** Stands for the value of a key or a row that is not there. */
export const ABSENT = /* @__PURE__ */ Symbol('absent')

/** All that differs between one use of the merge and another. */
export interface Rule {
  isSame(a: unknown, b: unknown): boolean
  /**
   * Gives the value for a place that the two sides changed in different ways. For a stretch of a
   * list that both replaced, each side is a list, and one of the two must be returned.
   */
  settle(conflict: Sides, path: Path): unknown
  /** Names the containers that count as one value. */
  isWhole?(container: unknown): boolean
  /** Pairs a side's list with that of the base, where the rule knows better than the diff. */
  alignRows?(base: readonly unknown[], rows: readonly unknown[], side: 'mine' | 'theirs'): Sources
  /** Whether two different rows that the sides added under one id both stay. */
  readonly keepsNamesakes?: boolean
  /**
   * Whether `mine` is an earlier state. What it adds then goes before what `theirs` adds in the
   * same place, and an item that it changed beyond recognition is still known by its position.
   */
  readonly isUndo?: boolean
}
