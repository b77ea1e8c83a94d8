/** The part of the Redux DevTools extension's interface that is used here. */
interface Extension {
  connect(options: { name?: string; maxAge: number; features: object }): Connection
}

export interface Connection {
  /** Empties the monitor's list, and starts it from `state`. */
  init(state: unknown, lifted?: { isPaused: boolean }): void
  /** With no action, `state` is the monitor's whole list, which it calls the lifted state. */
  send(action: { type: string } | null, state: unknown): void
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
    readonly nextLiftedState?: LiftedState
  }
}

interface LiftedState {
  readonly computedStates?: readonly { readonly state: unknown }[]
  readonly currentStateIndex?: number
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
    // Features left out are off. Skipping, reordering and dispatching need a reducer to run again.
    // With `import: true` the monitor would keep the file to itself.
    features: { jump: true, pause: true, export: true, import: 'custom' },
  })
}
