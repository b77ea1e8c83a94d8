import type { Path } from '../path.js'
import { merge } from './merge.js'
import { indexRows, mapRows, type Spot } from './rows.js'
import { ABSENT, type Rule, type Sides } from './rule.js'

/** A shorter id, such as a counter's, may well be another row's in another list. */
const SHORTEST_UNIQUE_ID = 16

/** A row that a side took to another list: where each side has it, and where it ends up. */
interface Move extends Sides<Spot | undefined> {
  readonly base: Spot
  to: Spot | undefined
}

type Index = Map<string, Spot>
type Finder = (old: Spot) => [spot: Spot | undefined, hasMoved: boolean]
/** Finds a move by its row's spot in the base or in either side. */
type Moves = Map<Spot | undefined, Move>

/** Like `merge`, but if one side moved a row to another list, the other side's edits go with it. */
export function mergeWithMoves(sides: Sides, rule: Rule): unknown {
  return merge(followMoves(sides, rule), rule)
}

/** Rewrites the sides so that a moved row is only in its final list, with both sides' edits. */
function followMoves(sides: Sides, rule: Rule): Sides {
  if (Object.is(sides.base, sides.mine) || Object.is(sides.base, sides.theirs)) return sides
  const indexes = mapSides((side) => indexRows(sides[side]))
  const moves = findMoves(indexes, rule)
  if (moves.size === 0) return sides
  untangle(moves)

  function rewrite(side: keyof Sides, value: unknown, parent?: Spot): unknown {
    const place = (found: Spot): unknown => {
      const spot = indexes[side].get(found.address)
      const move = moves.get(spot)
      if (!move) return rewrite(side, found.row, found)
      if (move.to !== spot) return ABSENT
      const versions = mapSides((it) => {
        const at = move[it]
        return at ? rewrite(at === move.base ? 'base' : it, at.row, at) : ABSENT
      })
      return merge(versions, rule, JSON.parse(`[${move.base.address.slice(1)}]`) as Path)
    }
    return mapRows(value, place, parent)
  }

  return mapSides((side) => rewrite(side, sides[side]))
}

function mapSides<T>(make: (side: keyof Sides) => T): Sides<T> {
  return { base: make('base'), mine: make('mine'), theirs: make('theirs') }
}

function findMoves(indexes: Sides<Index>, rule: Rule): Moves {
  const moves: Moves = new Map()
  const inMine = createFinder(indexes.base, indexes.mine, moves, rule)
  const inTheirs = createFinder(indexes.base, indexes.theirs, moves, rule)
  for (const base of indexes.base.values()) {
    const [[mine, hasMineMoved], [theirs, hasTheirsMoved]] = [inMine(base), inTheirs(base)]
    if (!hasMineMoved && !hasTheirsMoved) continue
    // Where both moved it, it goes where theirs has it.
    const move = { base, mine, theirs, to: hasTheirsMoved ? theirs : mine }
    for (const spot of [base, mine, theirs]) if (spot) moves.set(spot, move)
  }
  return moves
}

/** Finds each row of the base in one side. It must be asked for a row before those in it. */
function createFinder(base: Index, side: Index, taken: Moves, rule: Rule): Finder {
  const arrivals = new Map<unknown, Spot>()
  for (const [address, spot] of side) {
    if (!base.has(address) && !arrivals.has(spot.id)) arrivals.set(spot.id, spot)
  }
  const found = new Map<Spot | undefined, Spot>()

  return (old) => {
    const { id, address, parent } = old
    // A row stays put in a parent that moves.
    const holder = found.get(parent)
    const stayed = side.get(
      holder ? holder.address + address.slice(parent!.address.length) : address,
    )
    const spot = stayed ?? arrivals.get(id)
    // If this side removed the row's parent, the row counts as untouched, so that it survives where
    // the other side moved it out first.
    if (!spot) return [parent && !holder ? old : undefined, false]
    const isUnique = typeof id === 'string' && id.length >= SHORTEST_UNIQUE_ID
    const isKnown = stayed || (!taken.has(spot) && (isUnique || rule.isSame(spot.row, old.row)))
    if (!isKnown) return [undefined, false]
    found.set(old, spot)
    return [spot, !stayed]
  }
}

/** If one side moved A into B and the other B into A, both would vanish. Theirs wins then. */
function untangle(moves: Moves): void {
  function isInItself(move: Move): boolean {
    const passed = new Set<Move>()
    for (let at = move.to?.parent; at; at = at?.parent) {
      const outer = moves.get(at)
      if (!outer) continue
      if (passed.has(outer)) break
      passed.add(outer)
      at = outer.to
    }
    return passed.has(move)
  }

  const all = [...new Set(moves.values())]
  const isTangled = (move: Move): boolean =>
    ![undefined, move.base, move.to].includes(move.theirs) && isInItself(move)
  for (let move; (move = all.find(isTangled));) move.to = move.theirs
}
