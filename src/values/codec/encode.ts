import { isObject, kindOf } from '../containers.js'
import { formatPath } from '../path.js'
import { TruthError } from '../truth-error.js'
import { layoutOf, SPECIALS, spellLeaf, type Layout } from './entries.js'
import { MOST_LEVELS, MOST_SPARSE_LENGTH, tooDeep } from './limits.js'

/** A value that has a slot in the text. */
interface Entry {
  readonly value: unknown
  readonly slot: number
  /** An entry for each part, or the slot of one that needs none. */
  parts: (Entry | number)[] | undefined
  /** Kept where it is costly to make again, or needed to notice a change. */
  text: string | undefined
  /** How many entries hold this one. At 0 its slot is free. */
  uses: number
  /** The levels of containers in it. It is negative while its parts are being entered. */
  height: number
  /** The last write that may use it. Only what is frozen all through outlasts its own. */
  until: number
}

const PAGE_SLOTS = 256

/** Infinity would take an allocation for each entry. */
const FOR_GOOD = 2 ** 30 - 1

/** V8 hashes much longer strings by length alone, which would make looking for repeats quadratic. */
const LONG_STRING = 2000

const isLong = (value: unknown): value is string =>
  typeof value === 'string' && value.length > LONG_STRING

const keyOf = (value: unknown): unknown =>
  isLong(value) ? value.slice(0, 100) + value.length + value.slice(-100) : value

/** One line of JSON that `decode` turns back into `value`, Dates, Maps and the like included. */
export function encode(value: unknown): string {
  return new Table().write(value)
}

/** An `encode` for one state after another, which spells out only what is new in each. */
export function createEncoder(): (value: unknown) => string {
  let kept: Table | undefined
  return (value) => {
    let table = kept ?? new Table()
    // A write that throws leaves its table half changed.
    kept = undefined
    let text = table.write(value)
    if (table.isMostlyFree()) text = (table = new Table()).write(value)
    kept = table
    return text
  }
}

/**
 * The entries of the latest text. A frozen value keeps its slot for as long as it is in the state,
 * so the entries that name it stay true, and a page of them is spelled again only if one changed.
 * It holds nothing that the latest value does not.
 */
class Table {
  readonly #byValue = new Map<unknown, Entry>()
  readonly #bySlot: (Entry | undefined)[] = [undefined]
  readonly #free: number[] = []
  /** An empty one must be spelled again. */
  readonly #pages: string[] = []
  /** Dates and their kin, which can change although what holds them is frozen. */
  readonly #mutable = new Set<Entry>()
  readonly #sparseLengths = new Map<Entry, number>()
  /** The containers on the way to the value being entered. */
  readonly #way: [Entry, Layout][] = []
  #writes = 0

  write(root: unknown): string {
    this.#writes++
    const previous = this.#bySlot[0]
    const entry = this.#enter(root)
    if (previous) this.#release(previous)
    if (typeof entry === 'number') return String(entry)

    let sparseLength = 0
    for (const length of this.#sparseLengths.values()) sparseLength += length
    if (sparseLength > MOST_SPARSE_LENGTH) this.#refuse('its arrays with holes are too long')
    for (const leaf of this.#mutable) {
      const text = spellLeaf(leaf.value)
      if (text !== leaf.text) this.#put(leaf.slot, Object.assign(leaf, { text }))
    }
    const pages = this.#pages
    for (let at = 0; at < pages.length; at++) {
      pages[at] ||= this.#bySlot
        .slice(at * PAGE_SLOTS, (at + 1) * PAGE_SLOTS)
        .map(spell)
        .join()
    }
    // Unlike `join`, this copies nothing: the storage does that, once.
    return `[${pages.reduce((text, page) => `${text},${page}`)}]`
  }

  isMostlyFree(): boolean {
    return this.#free.length > this.#bySlot.length * 0.6
  }

  #enter(value: unknown): Entry | number {
    if (!value || typeof value === 'symbol' || value === Infinity || value === -Infinity) {
      const special = SPECIALS.findIndex((each) => Object.is(each, value))
      if (special >= 0) return -1 - special
    }
    const isRoot = this.#way.length === 0
    let entry = isRoot ? undefined : this.#byValue.get(keyOf(value))
    if (!entry || entry.value !== value || entry.until < this.#writes) {
      entry = this.#add(value, isRoot ? 0 : (this.#free.pop() ?? this.#bySlot.length))
    }
    if (entry.height < 0) {
      this.#refuse('it leads back to an object that holds it', 'Keep an id there instead')
    }
    if (this.#way.length + entry.height > MOST_LEVELS) throw tooDeep(this.#path())
    entry.uses++
    return entry
  }

  #add(value: unknown, slot: number): Entry {
    // The root's slot goes to the next root.
    const until = slot === 0 ? this.#writes : FOR_GOOD
    const entry: Entry = {
      value,
      slot,
      parts: undefined,
      text: undefined,
      uses: 0,
      height: 0,
      until,
    }
    this.#byValue.set(keyOf(value), entry)
    this.#put(slot, entry)

    const layout = isObject(value) && layoutOf(value)
    if (layout) this.#addParts(entry, layout)
    else if (Object(value) === value || typeof value === 'symbol' || isLong(value)) {
      entry.text = spellLeaf(value) ?? this.#refuse(describe(value))
      if (isObject(value)) this.#mutable.add(entry)
    }
    return entry
  }

  #addParts(entry: Entry, layout: Layout): void {
    if (this.#way.length > MOST_LEVELS) throw tooDeep(this.#path())
    if (layout.sparseLength) this.#sparseLengths.set(entry, layout.sparseLength)
    if (!kindOf(entry.value) || !Object.isFrozen(entry.value)) entry.until = this.#writes
    // Of its final size: one that grew would take several times the memory.
    const parts = (entry.parts = new Array<Entry | number>(layout.parts.length))
    let below = 0
    entry.height = -1
    this.#way.push([entry, layout])
    for (let at = 0; at < layout.parts.length; at++) {
      const part = (parts[at] = this.#enter(layout.parts[at]))
      if (typeof part === 'number') continue
      below = Math.max(below, part.height)
      entry.until = Math.min(entry.until, part.until)
    }
    this.#way.pop()
    entry.height = below + 1
  }

  #release(entry: Entry | number): void {
    if (typeof entry === 'number' || --entry.uses > 0) return
    const key = keyOf(entry.value)
    if (this.#byValue.get(key) === entry) this.#byValue.delete(key)
    this.#mutable.delete(entry)
    this.#sparseLengths.delete(entry)
    if (this.#bySlot[entry.slot] === entry) this.#put(entry.slot, undefined)
    if (entry.slot > 0) this.#free.push(entry.slot)
    for (const part of entry.parts ?? []) this.#release(part)
  }

  #put(slot: number, entry: Entry | undefined): void {
    this.#bySlot[slot] = entry
    this.#pages[Math.floor(slot / PAGE_SLOTS)] = ''
  }

  #path(): unknown[] {
    return this.#way.map(([{ value, parts }, layout]) => {
      const at = parts!.findIndex((part) => part === undefined)
      return value instanceof Map ? layout.parts[at - (at % 2)] : (layout.keys?.[at] ?? at)
    })
  }

  #refuse(why: string, fix = 'Keep plain data there, or leave it out of what is saved'): never {
    const steps = this.#path().map((key, depth) =>
      this.#way[depth]![0].value instanceof Map
        ? `.get(${typeof key === 'string' ? JSON.stringify(key) : isObject(key) ? '…' : String(key)})`
        : formatPath(['_', key]).slice(1),
    )
    const place = steps.join('').replace(/^\./, '') || 'the state'
    throw new TruthError('UNSAVABLE_VALUE', `cannot save ${place}: ${why}. ${fix}.`)
  }
}

/** A free slot holds a 0 that nothing names. */
function spell(entry: Entry | undefined): string {
  if (!entry?.parts) return entry ? (entry.text ?? spellLeaf(entry.value)!) : '0'
  const slots = entry.parts.map((part) => (typeof part === 'number' ? part : part.slot))
  return layoutOf(entry.value as object)!.spell(slots)
}

function describe(value: unknown): string {
  if (!isObject(value)) return `it is a ${typeof value}`
  const name = value.constructor?.name
  return name && name !== 'Object'
    ? `it is an instance of ${name}`
    : 'it is opaque, or has a symbol for a key or a then method'
}
