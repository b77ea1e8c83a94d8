/**
 * Stands in for the Redux DevTools extension. As in the real one, a connection with no `serialize`
 * option sends JSON text, the monitor keeps what it parsed, and a jump sends that back as text.
 */
export function installExtension() {
  const monitor = { options: undefined, actions: [], states: [], errors: [], isPaused: false }
  let listeners = []
  let isDropping = false

  const overTheWire = (value) =>
    JSON.parse(JSON.stringify(value), (key, item) => {
      // The monitor would take these for marks of its own serializer.
      if (['$jsan', '__serializedType__', '__proto__'].includes(key)) throw new Error(`met ${key}`)
      return item
    })

  function showList(list) {
    const lifted = overTheWire(list)
    monitor.actions = lifted.stagedActionIds.map((id) => lifted.actionsById[id].action)
    monitor.states = lifted.computedStates.map((computed) => computed.state)
    monitor.selected = lifted.currentStateIndex
  }

  const connection = {
    init(state, lifted) {
      monitor.actions = [{ type: '@@INIT' }]
      monitor.states = [overTheWire(state)]
      monitor.selected = 0
      monitor.isPaused = lifted?.isPaused ?? false
      if (lifted?.computedStates) showList(lifted)
    },
    send(action, state) {
      if (isDropping || (monitor.filter && action.type.match(monitor.filter))) return
      if (!action) return showList(state)
      const kept = -(monitor.options.maxAge ?? Infinity)
      const isAtEnd = monitor.selected === monitor.states.length - 1
      monitor.actions = [...monitor.actions, overTheWire(action)].slice(kept)
      monitor.states = [...monitor.states, overTheWire(state)].slice(kept)
      if (isAtEnd) monitor.selected = monitor.states.length - 1
    },
    subscribe: (listener) => listeners.push(listener),
    unsubscribe: () => (listeners = []),
    error: (text) => monitor.errors.push(text),
  }

  globalThis.window = {
    __REDUX_DEVTOOLS_EXTENSION__: {
      connect(options) {
        monitor.options = options
        return connection
      },
    },
  }

  const post = (message) => listeners.forEach((listener) => listener(message))
  const dispatch = (payload, state) => post({ type: 'DISPATCH', payload, state })
  const textAt = (index) => JSON.stringify(monitor.states.at(index))

  return Object.assign(monitor, {
    connection,
    post,
    dispatch,
    types: () => monitor.actions.map(({ type }) => type),
    jump(index) {
      monitor.selected = index
      dispatch({ type: 'JUMP_TO_STATE', index }, textAt(index))
    },
    jumpToAction: (actionId) => dispatch({ type: 'JUMP_TO_ACTION', actionId }, textAt(actionId)),
    rollBack: () => dispatch({ type: 'ROLLBACK' }, textAt(0)),
    pause(status) {
      monitor.isPaused = isDropping = status
      dispatch({ type: 'PAUSE_RECORDING', status })
    },
    exportFile: (currentStateIndex = monitor.states.length - 1) =>
      JSON.stringify({
        actionsById: { ...monitor.actions.map((action) => ({ type: 'PERFORM_ACTION', action })) },
        computedStates: monitor.states.map((state) => ({ state })),
        stagedActionIds: [...monitor.actions.keys()],
        skippedActionIds: [],
        nextActionId: monitor.actions.length,
        currentStateIndex,
      }),
    importFile: (text) => dispatch({ type: 'IMPORT_STATE', nextLiftedState: JSON.parse(text) }),
  })
}
