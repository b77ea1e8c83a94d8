import type { Contents } from '../diff/contents.js'
import { findSteady, type Sources } from '../diff/sequences.js'
import { ABSENT } from './rule.js'

/** A child that a side added, or moved from the index `source` of the base. */
export interface Placed {
  readonly source: number
  readonly key: unknown
  /** `ABSENT` once it has given way to the other side. */
  value: unknown
}

/** What a side put in place of the base's children from `start` up to `end`, if there are any. */
export interface Stretch {
  readonly start: number
  readonly end: number
  readonly placed: Placed[]
}

/** What one side did to a container. Every index in it is an index of the base. */
export interface Side {
  /** What became of each child of the base, or `ABSENT`. */
  readonly versions: unknown[]
  /** In order, with at least one child that kept its place between each two. */
  readonly stretches: Stretch[]
}

export function sideOf({ keys, values }: Contents, sources: Sources, baseLength: number): Side {
  const versions = new Array<unknown>(baseLength).fill(ABSENT)
  const stretches: Stretch[] = []
  const steady = findSteady(sources)
  let start = 0
  let placed: Placed[] = []
  const close = (end: number): void => {
    if (placed.length > 0) stretches.push({ start, end, placed })
    start = end + 1
    placed = []
  }

  sources.forEach((source, at) => {
    if (source >= 0) versions[source] = values[at]
    if (steady[at]) close(source)
    else placed.push({ source, key: keys?.[at], value: values[at] })
  })
  close(baseLength)
  return { versions, stretches }
}

export function addedIn(stretches: Stretch[]): Placed[] {
  return stretches
    .flatMap(({ placed }) => placed)
    .filter(({ source, value }) => source < 0 && value !== ABSENT)
}
