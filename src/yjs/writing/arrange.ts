import { between, comparePositions, LONGEST, spread } from '../layout/positions.js'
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
 * Gives a position to each item that was added or moved, and returns those that got one. `steady`
 * says, for the items from `start` on, which of them kept their order. All other items did.
 */
export function arrange(list: Place, start: number, steady: boolean[], client: number): Place[] {
  const items = list.items!
  const moved = new Set<number>()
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
      put(items[at]!, items[at - 1], items[end], client)
      moved.add(at)
    }
  }
  for (const at of moved) if (items[at]!.position!.length > LONGEST) makeRoom(items, at, moved)
  return Array.from(moved, (at) => items[at]!)
}

/**
 * Inserting again and again in the middle of a list puts each item between the last two. Joining
 * the older one's run then builds two runs that grow towards each other, and no gap is used up.
 */
function put(item: Place, left: Place | undefined, right: Place | undefined, client: number): void {
  const list = item.parent!
  const [older, last] = list.lastPlaced ?? []
  const isBetweenThem = (left === older && right === last) || (left === last && right === older)
  const only = isBetweenThem ? older?.position : undefined
  item.position = between(left?.position, right?.position, client, only)
  list.lastPlaced = [last, item]
}

/** Each item put in one gap halves it. When it is used up, the items around it are spread out. */
function makeRoom(items: Place[], crowded: number, moved: Set<number>): void {
  for (let reach = 0; ; reach = reach * 2 + 1) {
    const [from, to] = [Math.max(crowded - reach, 0), Math.min(crowded + reach + 1, items.length)]
    const positions = spread(items[from - 1]?.position, items[to]?.position, to - from)
    if (positions[0]!.length > LONGEST) continue
    return positions.forEach((position, nth) => {
      items[from + nth]!.position = position
      moved.add(from + nth)
    })
  }
}
