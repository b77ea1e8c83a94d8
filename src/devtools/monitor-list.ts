import {
  MAX_AGE,
  sendEntry,
  showList,
  type Action,
  type Connection,
  type Message,
} from './extension.js'
import type { References } from './references.js'
import { toJson } from './to-json.js'

export interface Entry {
  readonly action: Action
  readonly timestamp: number
  /** Made when needed, since frozen states share their branches and their JSON would not. */
  toJson(): unknown
}

/**
 * What the monitor lists. A copy is kept here because the only way to move the monitor's selection is
 * to send it the whole list again.
 */
export class MonitorList {
  readonly #connection: Connection
  readonly #references: References
  #entries: Entry[] = []
  /** The entry whose state the store is in, unless it is ahead. */
  #selected = 0
  /** How many entries have aged out. The first keeps the id 0, and the others keep their own. */
  #dropped = 0
  #isPaused = false
  /** Whether a pause or an action filter has kept the store's present state out of the list. */
  #isStoreAhead = false

  constructor(connection: Connection, references: References) {
    this.#connection = connection
    this.#references = references
  }

  restart(state: unknown): void {
    const first = this.#entryOf({ type: '@@INIT' }, state)
    this.#connection.init(first.toJson(), { isPaused: this.#isPaused })
    this.#references.age()
    this.#startWith([first], 0)
  }

  load(entries: Entry[], selected: number): void {
    this.#startWith(entries, selected)
    this.show()
  }

  add(describe: () => Action, state: unknown): void {
    this.#isStoreAhead = true
    if (this.#isPaused) return
    const entry = this.#entryOf(describe(), state)
    if (!sendEntry(this.#connection, entry.action, entry.toJson())) return
    const hasJumped = this.#selected !== this.#entries.length - 1
    this.#append(entry)
    this.#selected = this.#entries.length - 1
    // After a jump the monitor stays where it is, and would show a state that the store has left.
    if (hasJumped) this.show()
  }

  pause(isPaused: boolean, present: unknown): void {
    const hasEnded = this.#isPaused && !isPaused
    this.#isPaused = isPaused
    if (hasEnded && this.#isStoreAhead) this.add(() => ({ type: 'changes while paused' }), present)
  }

  /** Follows a jump. The state that it `left` is listed if it was not, so that there is a way back. */
  select({ index, actionId = 0 }: NonNullable<Message['payload']>, left: unknown): void {
    this.#selected = index ?? Math.max(actionId - this.#dropped, 0)
    if (!this.#isStoreAhead) return
    this.#append(this.#entryOf({ type: 'changes before the jump' }, left), this.#selected)
    this.show()
  }

  show(): void {
    const entries = this.#entries
    const ids = entries.map((_, index) => index && index + this.#dropped)
    const actions = entries.map(({ action, timestamp }, index) => [
      ids[index],
      { type: 'PERFORM_ACTION', action, timestamp },
    ])
    const computedStates = entries.map((entry) => ({ state: entry.toJson() }))
    const lifted = {
      actionsById: Object.fromEntries(actions),
      stagedActionIds: ids,
      skippedActionIds: [],
      nextActionId: entries.length + this.#dropped,
      computedStates,
      currentStateIndex: this.#selected,
      isPaused: this.#isPaused,
    }
    showList(this.#connection, lifted, computedStates[this.#selected]?.state)
  }

  #entryOf(action: Action, state: unknown): Entry {
    return { action, timestamp: Date.now(), toJson: () => toJson(state, this.#references.nameOf) }
  }

  #startWith(entries: Entry[], selected: number): void {
    this.#entries = entries
    this.#selected = selected
    this.#dropped = 0
    this.#isStoreAhead = false
  }

  /** Makes room as the monitor does, where the first entry keeps its name and takes a later state. */
  #append(entry: Entry, mostToDrop = Infinity): void {
    const all = [...this.#entries, entry]
    const excess = Math.min(Math.max(all.length - MAX_AGE, 0), mostToDrop)
    this.#entries = [{ ...all[0]!, toJson: all[excess]!.toJson }, ...all.slice(excess + 1)]
    this.#dropped += excess
    this.#selected -= excess
    this.#isStoreAhead = false
    this.#references.age()
  }
}
