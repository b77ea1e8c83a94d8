import { keysOf, kindOf } from '../containers.js'
import { idOf, ownIdsIn } from '../row-id.js'
import { contentsOf, walkedKind } from './contents.js'
import { findCommon, findSteady, findTargets, type Sources } from './sequences.js'
import { isSparse } from './sparse.js'
import { createTokens, type Tokens } from './tokens.js'

type List = readonly unknown[]

/** Indexes into the old and the new list. */
type Gap = [old: number[], fresh: number[]]

/** Two lists, and the pairs found so far. */
interface Pairing {
  readonly before: List
  readonly after: List
  readonly sources: Sources
  readonly tokens: Tokens
  ownIdOf(row: unknown): unknown
}

const SEVERAL = -1

/** Pairs the keys of two objects or Maps, or the members of two Sets. */
export function alignKeys(before: List, after: List): Sources {
  let indexes: Map<unknown, number> | undefined
  return after.map((key, at) => {
    if (at < before.length && before[at] === key) return at
    indexes ??= new Map(before.map((old, index) => [old, index]))
    return indexes.get(key) ?? -1
  })
}

/**
 * Finds the item of `before` that each item of `after` is, or was made from: by identity, by id,
 * by content, by a field that no other row shares and lastly by position. With `isWary`, the same
 * position is not enough: a row that shares nothing else with the old one counts as new.
 */
export function alignItems(before: List, after: List, isWary = false): Sources {
  const sources: Sources = new Array<number>(after.length).fill(-1)
  let [start, oldEnd, end] = [0, before.length, after.length]
  while (start < oldEnd && start < end && Object.is(before[start], after[start])) {
    sources[start] = start++
  }
  while (start < oldEnd && start < end && Object.is(before[oldEnd - 1], after[end - 1])) {
    sources[--end] = --oldEnd
  }
  if (start === oldEnd || start === end) return sources

  if (!isWary && oldEnd - start === 1 && end - start === 1) {
    if (idOf(before[start]) === idOf(after[start])) sources[start] = start
    return sources
  }

  const tokens = createTokens()
  const pairing: Pairing = { before, after, sources, tokens, ownIdOf: ownIdsIn(before, after) }
  const { ownIdOf } = pairing
  pairEqual(pairing, [range(start, oldEnd), range(start, end)])
  pairByField(pairing, isWary)
  for (const [old, fresh] of gapsOf(sources, before.length)) {
    if (old.length !== fresh.length) continue
    fresh.forEach((at, nth) => {
      const [a, b] = [before[old[nth]!], after[at]]
      const isAlike = !isWary || shareMostCells(a, b, tokens) || holdRows(a, b)
      if (isAlike && ownIdOf(a) === ownIdOf(b)) sources[at] = old[nth]!
    })
  }
  return sources
}

function pairEqual({ before, after, sources, tokens, ownIdOf }: Pairing, [old, fresh]: Gap): void {
  const oldItems = new Set(old.map((at) => before[at]))
  const kept = new Set(fresh.map((at) => after[at]).filter((item) => oldItems.has(item)))
  const tokenOf = (item: unknown): number => {
    const id = ownIdOf(item)
    // Negative, so that a row with the id 1 is not the number 1.
    if (id !== undefined) return -1 - tokens.ofIdentity(id)
    return kept.has(item) ? tokens.ofIdentity(item) : tokens.ofContent(item)
  }

  const oldOwners = ownersOf(old, (at) => [tokenOf(before[at])])
  ownersOf(fresh, (at) => [tokenOf(after[at])]).forEach((at, token) => {
    const source = oldOwners.get(token) ?? SEVERAL
    if (at !== SEVERAL && source !== SEVERAL) sources[at] = source
  })

  // Items that occur several times are told apart by their order.
  for (const [oldGap, gap] of gapsOf(sources, before.length)) {
    const a = oldGap.map((at) => tokenOf(before[at]))
    const b = gap.map((at) => tokenOf(after[at]))
    const common = findCommon(a, b)
    const inPlace = a.length === b.length ? range(0, a.length).filter((n) => a[n] === b[n]) : []
    // An edit in place is one change, where a removal and an insertion are two.
    const isEditedInPlace =
      a.length === b.length && a.length - inPlace.length <= 2 * (a.length - common.length)
    if (isEditedInPlace) for (const nth of inPlace) sources[gap[nth]!] = oldGap[nth]!
    else for (const [from, to] of common) sources[gap[to]!] = oldGap[from]!
  }
}

/** Pairs edited rows that have no id, where one field's value is theirs alone. */
function pairByField({ before, after, sources, tokens, ownIdOf }: Pairing, isWary: boolean): void {
  const targets = findTargets(sources, before.length)
  const isLoose = (list: List, partners: number[], at: number): boolean =>
    partners[at] === -1 && kindOf(list[at]) === 'object' && ownIdOf(list[at]) === undefined
  const old = range(0, before.length).filter((at) => isLoose(before, targets, at))
  const fresh = range(0, after.length).filter((at) => isLoose(after, sources, at))
  if (old.length === 0 || fresh.length === 0) return

  const marksOf = (row: unknown): string[] => {
    if (kindOf(row) !== 'object') return []
    const { keys = [], values } = contentsOf(row)
    return values.flatMap((value, at) =>
      isTelling(value) ? `${tokens.ofIdentity(keys[at])} ${tokens.ofContent(value)}` : [],
    )
  }
  const oldOwners = ownersOf(isWary ? range(0, before.length) : old, (at) => marksOf(before[at]))
  const owners = ownersOf(isWary ? range(0, after.length) : fresh, (at) => marksOf(after[at]))

  const suitors = new Map<number, number[]>()
  for (const at of fresh) {
    const found = marksOf(after[at])
      .filter((mark) => owners.get(mark) === at)
      .map((mark) => oldOwners.get(mark) ?? SEVERAL)
      .filter((source) => source !== SEVERAL && isLoose(before, targets, source))
    if (new Set(found).size === 1) suitors.set(at, [found[0]!])
  }
  ownersOf([...suitors.keys()], (at) => suitors.get(at)!).forEach((at, source) => {
    if (at !== SEVERAL) sources[at] = source
  })
}

/** A flag or a blank says nothing of which row this is. */
function isTelling(value: unknown): boolean {
  return walkedKind(value) ? keysOf(value).length > 0 : !!value && value !== true
}

/** A grid's row has no id or fields, so it counts as the same row while most cells are the same. */
function shareMostCells(a: unknown, b: unknown, { ofContent }: Tokens): boolean {
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length || isSparse(a)) return false
  return a.filter((cell, at) => ofContent(cell) === ofContent(b[at])).length * 2 > a.length
}

/**
 * A list of rows, or an object that holds one such as a board's column, is known by its position.
 */
function holdRows(a: unknown, b: unknown): boolean {
  const isRowList = (value: unknown): boolean =>
    Array.isArray(value) && idOf(value[0]) !== undefined
  const holds = (value: unknown): boolean =>
    kindOf(value) === 'object' ? contentsOf(value).values.some(isRowList) : isRowList(value)
  return kindOf(a) === kindOf(b) && (holds(a) || holds(b))
}

/**
 * For each value that `marksOf` gives, the index that has it, or `SEVERAL` if more than one does.
 */
function ownersOf<Mark>(indexes: number[], marksOf: (at: number) => Mark[]): Map<Mark, number> {
  const owners = new Map<Mark, number>()
  for (const at of indexes) {
    for (const mark of marksOf(at)) owners.set(mark, owners.has(mark) ? SEVERAL : at)
  }
  return owners
}

/** The unpaired items between each two that kept their order, where both lists have some. */
function gapsOf(sources: Sources, oldLength: number): Gap[] {
  const steady = findSteady(sources)
  const targets = findTargets(sources, oldLength)
  const gaps: Gap[] = []
  let [oldStart, start] = [0, 0]
  for (let at = 0; at <= sources.length; at++) {
    if (at < sources.length && !steady[at]) continue
    const oldEnd = sources[at] ?? oldLength
    if (oldEnd > oldStart && at > start) {
      gaps.push([
        range(oldStart, oldEnd).filter((index) => targets[index] === -1),
        range(start, at).filter((index) => sources[index] === -1),
      ])
    }
    oldStart = oldEnd + 1
    start = at + 1
  }
  return gaps.filter(([old, fresh]) => old.length > 0 && fresh.length > 0)
}

function range(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, nth) => start + nth)
}
