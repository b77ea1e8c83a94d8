import { expectStore, expectThat } from '../values/expect.js'
import type { Change, Store } from '../core/index.js'
import { deltaOf } from '../values/diff/delta.js'
import { diff } from '../values/diff/diff.js'
import { revert } from '../values/diff/revert.js'
import { connectToExtension, type Action, type Connection, type Message } from './extension.js'
import { fromJson } from './from-json.js'
import { MonitorList } from './monitor-list.js'
import { nameCommit } from './name-commit.js'
import { readExport } from './read-export.js'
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

/** What the monitor has buttons for and a store cannot do. A panel that opens late shows them all. */
const REFUSALS: Record<string, string> = {
  TOGGLE_ACTION: 'cannot skip an entry: a store has no reducer to run again. Use Jump.',
  REORDER_ACTION: 'cannot reorder entries: a store has no reducer to run again. Use Jump.',
  LOCK_CHANGES: 'cannot lock the store: the app would lose its updates. Use Pause.',
  ACTION: 'cannot dispatch an action: a store has no reducer. Update it from the app.',
}

function mirror(store: Store<unknown>, connection: Connection): () => void {
  const references = createReferences()
  const list = new MonitorList(connection, references)
  let isTravelling = false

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

  function read(json: unknown): unknown {
    const current = store.getState()
    // By way of a delta, so that branches which are the same in both keep their identity.
    return revert(current, deltaOf(fromJson(json, references, current), current))
  }

  /** The list follows after the write, which may fail, and before listeners, which may throw or write. */
  function travel(label: string, state: unknown, moveList: () => void): void {
    const move = (): void => {
      store.replace(state)
      moveList()
    }
    isTravelling = true
    try {
      store.batch(move, { label, origin: 'devtools' })
    } finally {
      isTravelling = false
    }
  }

  function jump({ state, payload }: Message): void {
    try {
      const [target, present] = [read(JSON.parse(state!)), store.getState()]
      travel('jump', target, () => list.select(payload!, present))
    } catch (error) {
      // The monitor moved its selection before it asked.
      list.show()
      throw error
    }
  }

  const restart = (): void => list.restart(store.getState())

  const commands: Record<string, (message: Message) => void> = {
    JUMP_TO_STATE: jump,
    JUMP_TO_ACTION: jump,
    COMMIT: restart,
    // Not `store.reset()`, which also tells add-ons to let go of what they hold.
    RESET: () => travel('reset', store.getInitialState(), restart),
    ROLLBACK: ({ state }) => travel('rollback', read(JSON.parse(state!)), restart),
    IMPORT_STATE({ payload }) {
      const { entries, selected } = readExport(payload?.nextLiftedState)
      travel('import', read(entries[selected]!.toJson()), () => list.load(entries, selected))
    },
    PAUSE_RECORDING: ({ payload }) => list.pause(!!payload?.status, store.getState()),
  }

  restart()
  connection.subscribe((message) =>
    guard(() => {
      const command = (message.type === 'DISPATCH' && message.payload?.type) || message.type
      if (Object.hasOwn(REFUSALS, command)) connection.error(REFUSALS[command]!)
      else if (Object.hasOwn(commands, command)) commands[command]!(message)
    }),
  )
  const unsubscribe = store.subscribe((state, previous, change) => {
    // Travel by another connection, as to a lens of this store, is a change like any other.
    if (isTravelling && change.origin === 'devtools') return
    guard(() => list.add(() => actionOf(change, state, previous), state))
  })

  return () => {
    unsubscribe()
    guard(() => connection.unsubscribe())
  }
}

function actionOf(change: Change, state: unknown, previous: unknown): Action {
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
