/** The part of the Redux DevTools extension's interface that is used here. */
interface Extension {
  connect(options: { name?: string; maxAge: number; features: object }): Connection
}

export interface Connection {
  /** Empties the monitor's list, and starts it from `state`. The fields of `lifted` then replace the list's own. */
  init(state: unknown, lifted?: LiftedState): void
  /** With no action, `state` is the monitor's whole list, which it calls the lifted state. */
  send(action: Action | null, state: unknown): void
  subscribe(listener: (message: Message) => void): unknown
  unsubscribe(): void
  /** Shows the text in the monitor. */
  error(text: string): void
}

export interface Message {
  readonly type: string
  /** For a jump or a rollback, the state to go to, as JSON text. */
  readonly state?: string
  readonly payload?: {
    readonly type: string
    readonly status?: boolean
    readonly index?: number
    readonly actionId?: number
    readonly nextLiftedState?: LiftedState
  }
}

export interface Action {
  readonly type: string
}

export interface LiftedState {
  readonly actionsById?: Readonly<Record<number, { action?: Action; timestamp?: number }>>
  readonly stagedActionIds?: readonly number[]
  readonly skippedActionIds?: readonly number[]
  readonly nextActionId?: number
  readonly computedStates?: readonly { readonly state: unknown }[]
  readonly currentStateIndex?: number
  readonly isPaused?: boolean
}

/** How many states the monitor keeps. A connection that names no number keeps them all. */
export const MAX_AGE = 50

export function connectToExtension(name: string | undefined): Connection | undefined {
  const host = (typeof window === 'undefined' ? {} : window) as {
    __REDUX_DEVTOOLS_EXTENSION__?: Extension
  }
  return host.__REDUX_DEVTOOLS_EXTENSION__?.connect({
    ...(name !== undefined && { name }),
    maxAge: MAX_AGE,
    // Features left out are off. Without `skip`, an entry has no Jump button either.
    // With `import: true` the monitor would keep the file to itself.
    features: { jump: true, skip: true, pause: true, export: true, import: 'custom' },
  })
}

/** Returns whether the monitor got the entry. A pause or an action filter drops it without a word. */
export function sendEntry(connection: Connection, action: Action, state: unknown): boolean {
  let isSent = false
  // The extension writes out only what it lets through.
  const toJSON = (): Action => ((isSent = true), action)
  connection.send(Object.defineProperty({ ...action }, 'toJSON', { value: toJSON }), state)
  return isSent
}

/** Puts a whole list in the monitor. `state` is the one that the list has selected. */
export function showList(connection: Connection, list: LiftedState, state: unknown): void {
  try {
    // This way is tried first because the list travels as text, which may be of any length.
    if (!list.isPaused) return connection.send(null, list)
  } catch {
    // With an action filter set, the extension reads the type of the missing action.
  }
  // Neither a pause nor a filter applies to `init`.
  connection.init(state, list)
}
