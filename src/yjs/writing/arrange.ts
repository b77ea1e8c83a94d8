import { between, comparePositions } from '../layout/positions.js'
import type { Place } from '../place.js'

/**
 * Finds the places for a list's new items. `items` is the list as it was, where those that were
 * removed since have no position. An item whose natural step is missing or taken gets a name.
 */
export function createPlacer(
  list: Place,
  items: readonly Place[],
  count: number,
): (natural: string | undefined, name: () => string) => Place {
  const known = count > 1 ? new Set(items) : undefined
  const added = new Set<Place>()
  const uses = new Map<string, number>()
  const isTaken = (item: Place): boolean =>
    added.has(item) || (!!item.position && (known?.has(item) ?? items.includes(item)))

  return (natural, name) => {
    let item = natural === undefined ? undefined : list.child(natural)
    while (!item || isTaken(item)) {
      const step = name()
      const nth = uses.get(step) ?? 0
      uses.set(step, nth + 1)
      item = list.child(nth > 0 ? `${step}.${nth}` : step)
    }
    added.add(item)
    return item
  }
}

/**
 * Gives a position to each item that is not steady, and returns those that got one. `steady`
 * speaks of the items from `start` on; all others are.
 */
export function arrange(items: Place[], start: number, steady: boolean[], client: number): Place[] {
  const moved: Place[] = []
  for (let at = start; at < start + steady.length; at++) {
    if (steady[at - start]) continue
    const left = items[at - 1]?.position
    // Merged lists can have several items at one position. To make room, the later ones move too.
    const isInRun = (next: number): boolean =>
      steady[next - start] === false ||
      (!!left && comparePositions(left, items[next]!.position!) >= 0)
    let end = at + 1
    while (end < items.length && isInRun(end)) end++
    for (; at < end; at++) {
      items[at]!.position = between(items[at - 1]?.position, items[end]?.position, client)
      moved.push(items[at]!)
    }
  }
  return moved
}
