import { expectStore, expectThat } from '../values/expect.js'
import { TruthError, type Change, type Store } from '../core/index.js'
import { deltaOf } from '../values/diff/delta.js'
import { diff } from '../values/diff/diff.js'
import { revert } from '../values/diff/revert.js'
import { connectToExtension, showList, type Connection, type Message } from './extension.js'
import { fromJson } from './from-json.js'
import { nameCommit } from './name-commit.js'
import { createReferences, typeOf } from './references.js'
import { toJson } from './to-json.js'

interface DevtoolsOptions {
  /** What the extension lists this store as. The default is the page's title. */
  name?: string | undefined
}

/**
 * Shows the commits of a store or lens in the Redux DevTools extension, and follows its time
 * travel. Without the extension it does nothing. Returns a function that disconnects.
 *
 * @example
 * const disconnect = devtools(store, { name: 'Cart' })
 */
export function devtools<T>(store: Store<T>, options?: DevtoolsOptions): () => void {
  const name = options?.name
  expectStore(store, 'devtools')
  expectThat(
    name === undefined || typeof name === 'string',
    `name must be a string, not ${typeof name}.`,
  )

  try {
    const connection = connectToExtension(name)
    if (connection) return mirror(store as Store<unknown>, connection)
  } catch (error) {
    console.warn('truth-store: cannot connect to Redux DevTools.', error)
  }
  return () => {}
}

function mirror(store: Store<unknown>, connection: Connection): () => void {
  const references = createReferences()
  let isPaused = false
  let hasMissed = false

  /** Nothing that goes wrong here may reach the app. */
  function guard(task: () => void): void {
    try {
      task()
    } catch (error) {
      try {
        connection.error(error instanceof Error ? error.message : String(error))
      } catch {
        console.warn('truth-store: Redux DevTools failed.', error)
      }
    }
  }

  function restart(): void {
    connection.init(toJson(store.getState(), references.nameOf), { isPaused })
    references.age()
    hasMissed = false
  }

  function send(action: { type: string }, state: unknown): void {
    connection.send(action, toJson(state, references.nameOf))
    references.age()
    hasMissed = false
  }

  function travel(label: string, json: unknown): void {
    const current = store.getState()
    // By way of a delta, so that branches which are the same in both keep their identity.
    const state = revert(current, deltaOf(fromJson(json, references, current), current))
    store.batch(() => store.replace(state), { label, origin: 'devtools' })
  }

  const jump = ({ state }: Message): void => travel('jump', JSON.parse(state!))

  const commands: Record<string, (message: Message) => void> = {
    JUMP_TO_STATE: jump,
    JUMP_TO_ACTION: jump,
    COMMIT: restart,
    RESET() {
      store.batch(store.reset, { label: 'reset', origin: 'devtools' })
      restart()
    },
    ROLLBACK({ state }) {
      travel('rollback', JSON.parse(state!))
      restart()
    },
    IMPORT_STATE({ payload }) {
      const lifted = payload?.nextLiftedState
      const states = Array.isArray(lifted?.computedStates) ? lifted.computedStates : []
      const chosen = states[lifted?.currentStateIndex ?? -1] ?? states.at(-1)
      if (chosen?.state === undefined) {
        throw new TruthError(
          'CANNOT_TRAVEL',
          'cannot import the file: it holds no states. Choose one that was exported from this store.',
        )
      }
      travel('import', chosen.state)
      const currentStateIndex = states.lastIndexOf(chosen)
      showList(connection, { ...lifted, currentStateIndex, isPaused }, chosen.state)
      hasMissed = false
    },
    PAUSE_RECORDING({ payload }) {
      isPaused = payload?.status ?? !isPaused
      if (!isPaused && hasMissed) send({ type: 'changes while paused' }, store.getState())
    },
  }

  restart()
  connection.subscribe((message) =>
    guard(() => {
      const command = message.type === 'DISPATCH' ? message.payload?.type : undefined
      if (command && Object.hasOwn(commands, command)) commands[command]!(message)
    }),
  )
  const unsubscribe = store.subscribe((state, previous, change) => {
    if (change.origin === 'devtools') return
    if (isPaused) hasMissed = true
    else guard(() => send(actionOf(change, state, previous), state))
  })

  return () => {
    unsubscribe()
    guard(() => connection.unsubscribe())
  }
}

function actionOf(change: Change, state: unknown, previous: unknown): { type: string } {
  const { args, origin } = change
  return {
    type: nameCommit(change, () => diff(previous, state)),
    ...(args !== undefined && { args: Array.from(args, showArgument) }),
    ...(origin !== undefined && { origin }),
  }
}

/** An argument can be anything, such as a draft whose recipe has ended. */
function showArgument(argument: unknown): unknown {
  try {
    return toJson(argument, typeOf)
  } catch {
    return { $ref: 'unreadable' }
  }
}
