import { kindOf, type Kind } from '../../values/containers.js'
import { indexOfId } from '../../values/id-table.js'
import { attach, BY_ID, EVERY, nodeUnder, type PathNode } from './path-tree.js'
import { search, SEARCHES, StandIn, type Method, type Run } from './stand-in.js'

// docs/architecture.md follows one selector through this file, with real values.

/** After so many steps, as in a loop within a loop, each container counts as whole and gives real values. */
const MOST_STEPS = 500_000
/** One that is whole anyway does so sooner, as its stand-ins serve only to keep `===` true. */
const MOST_STEPS_IN_WHOLE = 10_000

/** A path that a selector read. */
export interface Read extends PathNode<Read> {
  /** Any change here matters, as for a primitive or a returned object. If not, it was only passed through. */
  isWhole: boolean
}

function createRead(parent?: Read, key?: unknown): Read {
  return { parent, key, child: undefined, others: undefined, isWhole: false }
}

export function note(parent: Read, key: unknown): Read {
  return nodeUnder(parent, key) ?? attach(parent, createRead(parent, key))
}

/** One run of a selector on stand-ins, to learn which paths its result depends on. */
export class RecordingRun implements Run {
  readonly root = createRead()
  /** One for each real object, so that `===` between two parts of the state says what it really would. */
  readonly standIns = new Map<unknown, RecordingStandIn>()
  /** The one stand-in that serves all the rows of the search in hand. */
  cursor: RecordingStandIn | undefined
  steps = 0
  isOver = false

  /** What the selector gets for `value`, which `holder` has under `key`, and which stands at `read`. */
  reach(read: Read, value: unknown, way: Way, holder?: RecordingStandIn, key?: unknown): unknown {
    const kind = kindOf(value)
    if (!kind) {
      // A primitive item has no columns, so its list counts as whole.
      ;(read.key === EVERY ? (read.parent as Read) : read).isWhole = true
      return value
    }

    let standIn = value === this.cursor?.value ? this.cursor : this.standIns.get(value)
    if (!standIn) {
      standIn = new RecordingStandIn(this, value as object, kind, read, way, holder, key)
      this.standIns.set(value, standIn)
    } else if (
      standIn.holder !== holder ||
      standIn.key !== key ||
      standIn.read.parent !== read.parent
    ) {
      // One object at two paths, such as a row by its id and by its index, or a style that two rows
      // share. Its stand-in cannot tell through which of them it is read, so both count as whole.
      standIn.whole()
      singleOut(read, key).isWhole = true
    } else if (read.key !== EVERY) {
      standIn.read = read
    }
    standIn.unopened++
    return standIn.proxy
  }
}

/** An item that was found or kept stops standing for every item, and is noted under its index. */
function singleOut(read: Read, key: unknown): Read {
  return read.key === EVERY ? note(read.parent as Read, key) : read
}

/** How a selector first came to an object. All that lies inside a list's item also counts as `list`. */
type Way = 'key' | 'id' | 'list'

export class RecordingStandIn extends StandIn {
  declare readonly run: RecordingRun
  declare value: object
  declare readonly way: Way
  /** The container that it was first read from, and its key there, which for an item is its index. */
  declare readonly holder: RecordingStandIn | undefined
  declare key: unknown
  /** Where its reads are noted. The items of a list share one, under `EVERY`, until one is singled out. */
  declare read: Read
  /** How often the selector got it without then looking into it. */
  declare unopened: number

  constructor(
    run: RecordingRun,
    value: object,
    kind: Kind,
    read: Read,
    way: Way,
    holder?: RecordingStandIn,
    key?: unknown,
  ) {
    super(value, kind)
    this.run = run
    this.way = way
    this.holder = holder
    this.key = key
    this.read = read
    this.unopened = 0
  }

  child(key: unknown, value: unknown): unknown {
    // What a cursor gives may be another row's too, so it counts as whole.
    if (this === this.run.cursor && !this.read.isWhole) note(this.read, key).isWhole = true
    return this.#give(this.read, key, value, 'key')
  }

  row(id: unknown, idKey: PropertyKey): unknown {
    const list = this.value as unknown[]
    const index = indexOfId(list, id, idKey)
    const rows = note(note(this.read, BY_ID), idKey)
    return this.#give(rows, id, index < 0 ? undefined : list[index], 'id')
  }

  whole(): object {
    this.read = singleOut(this.read, this.key)
    this.read.isWhole = true
    return this.value
  }

  /** The method runs on a copy that holds stand-ins. */
  call(name: string, method: Method, args: unknown[]): unknown {
    if (this.kind === 'array') this.child('length', (this.value as unknown[]).length)
    else this.whole()
    if (SEARCHES.test(name) && this.kind === 'array') return this.#search(name, args as [Method])

    const give = (item: unknown, index?: number): unknown => this.#item(item, index)
    // V8 goes through a frozen array many times slower than it copies one.
    const items = [...(this.value as unknown[])]
    const copy =
      this.kind === 'map'
        ? new Map((items as unknown[][]).map(([key, value]) => [give(key), give(value)]))
        : items.map(give)
    return method.apply(this.kind === 'set' ? new Set(copy) : copy, args)
  }

  /** A search keeps none of the rows that it tries, so one Proxy serves them all. */
  #search(name: string, [test, self]: [Method, unknown?]): unknown {
    const { run, read, proxy } = this
    const columns = note(read, EVERY)
    const isNested = run.cursor
    const cursor = new RecordingStandIn(run, {}, 'object', columns, 'list', this)

    const tryItem = (item: unknown, index: number): unknown => {
      if (isNested || kindOf(item) !== 'object' || run.standIns.has(item)) {
        return test.call(self, this.#item(item, index), index, proxy)
      }
      cursor.value = item as object
      cursor.key = index
      cursor.read = columns
      cursor.unopened = 1
      run.cursor = cursor
      try {
        return test.call(self, cursor.proxy, index, proxy)
      } finally {
        run.cursor = undefined
        if (cursor.unopened > 0) this.whole()
      }
    }
    return search(this.value, name, tryItem, (index, item) =>
      index < 0 ? undefined : this.#give(read, index, item, 'list'),
    )
  }

  #item(item: unknown, index: unknown): unknown {
    return this.#give(this.read, EVERY, item, 'list', index)
  }

  /** The selector looks into this container, and gets `value`, whose path is `step` beneath `parent`. */
  #give(parent: Read, step: unknown, value: unknown, way: Way, key = step): unknown {
    const { run, read } = this
    if (this.unopened > 0) this.unopened--
    if (++run.steps > (read.isWhole ? MOST_STEPS_IN_WHOLE : MOST_STEPS)) {
      this.whole()
      return value
    }
    const at = read.isWhole ? read : note(parent, step)
    return run.reach(at, value, this.way === 'list' ? 'list' : way, this, key)
  }
}
