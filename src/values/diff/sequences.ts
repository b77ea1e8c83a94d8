/** For each item of a new list, the index that it had in the old one, or -1 if it is new. */
export type Sources = number[]

/** The search for a common run takes time and memory by the square of this number. */
const MOST_EDITS = 256

/** Marks the most items that kept their order. Any other item with a source has moved. */
export function findSteady(sources: Sources): boolean[] {
  // `ends[n]` is the last item of the best rising run of n + 1 items.
  const ends: number[] = []
  const links = new Int32Array(sources.length)
  sources.forEach((source, at) => {
    if (source < 0) return
    let high = ends.length
    let low = high > 0 && sources[ends[high - 1]!]! < source ? high : 0
    while (low < high) {
      const middle = (low + high) >> 1
      if (sources[ends[middle]!]! < source) low = middle + 1
      else high = middle
    }
    links[at] = low > 0 ? ends[low - 1]! : -1
    ends[low] = at
  })

  const steady = new Array<boolean>(sources.length).fill(false)
  for (let at = ends.at(-1) ?? -1; at >= 0; at = links[at]!) steady[at] = true
  return steady
}

/** The same pairing, seen from the old list. */
export function findTargets(sources: Sources, oldLength: number): number[] {
  const targets = new Array<number>(oldLength).fill(-1)
  sources.forEach((source, at) => {
    if (source >= 0) targets[source] = at
  })
  return targets
}

/**
 * The index pairs of a longest common subsequence, by Myers's algorithm. Lists that differ too
 * much get none.
 */
export function findCommon(a: readonly number[], b: readonly number[]): [number, number][] {
  // `rounds[edits][n]` is the furthest index in `a` that so many edits reach, n of them removals.
  const rounds: number[][] = []
  const startOf = (edits: number, removals: number): [start: number, removalsBefore: number] => {
    if (edits === 0) return [0, 0]
    const byAdding = rounds[edits - 1]![removals] ?? -1
    const byRemoving = (rounds[edits - 1]![removals - 1] ?? -2) + 1
    return byAdding >= byRemoving ? [byAdding, removals] : [byRemoving, removals - 1]
  }

  const traceBack = (edits: number, removals: number): [number, number][] => {
    const pairs: [number, number][] = []
    for (; edits >= 0; edits--) {
      const [start, removalsBefore] = startOf(edits, removals)
      const shift = edits - 2 * removals
      for (let at = rounds[edits]![removals]! - 1; at >= start; at--) pairs.push([at, at + shift])
      removals = removalsBefore
    }
    return pairs.reverse()
  }

  for (let edits = 0; edits <= MOST_EDITS; edits++) {
    const reach: number[] = []
    rounds.push(reach)
    for (let removals = 0; removals <= edits; removals++) {
      const shift = edits - 2 * removals
      let [at] = startOf(edits, removals)
      while (at < a.length && a[at] === b[at + shift]) at++
      reach.push(at)
      if (at >= a.length && at + shift >= b.length) return traceBack(edits, removals)
    }
  }
  return []
}
