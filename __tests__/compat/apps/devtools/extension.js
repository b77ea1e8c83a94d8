// The monitor's own reducer, action creators, serializer and export. The extension's relay between
// them and the page is not published, so this file stands in for that alone.
import { applyMiddleware, combineReducers, legacy_createStore } from '@reduxjs/toolkit'
import * as actions from './app-core/lib/actions/index.js'
import { UPDATE_STATE } from './app-core/lib/constants/actionTypes.js'
import { exportStateMiddleware } from './app-core/lib/middlewares/exportState.js'
import { instances } from './app-core/lib/reducers/instances.js'
import { stringifyJSON } from './app-core/lib/utils/stringifyJSON.js'

const ID = 1
const redux = legacy_createStore(
  combineReducers({ instances }),
  applyMiddleware(exportStateMiddleware),
)
const lifted = () => redux.getState().instances.states[ID]
const features = () => redux.getState().instances.options[ID].features
const toMonitor = (request) =>
  redux.dispatch({ type: UPDATE_STATE, id: 'tab', request: { ...request, instanceId: ID } })
let toPage

export function connect({ name, maxAge, features }) {
  const text = JSON.stringify
  return {
    init: (state, liftedState) =>
      toMonitor({ type: 'INIT', payload: text(state), liftedState, libConfig: { name, features } }),
    send(action, state) {
      if (lifted().isPaused || (monitor.filter && action.type.match(monitor.filter))) return
      if (!action) return toMonitor({ type: 'STATE', payload: text(state) })
      toMonitor({ type: 'ACTION', action: text({ action }), payload: text(state), maxAge })
    },
    subscribe: (listener) => (toPage = listener),
    error: console.error,
  }
}

/** Where in the list the state is that goes to the page with a command. */
const indexFor = {
  JUMP_TO_STATE: ({ index }) => index,
  JUMP_TO_ACTION: ({ actionId }) => lifted().stagedActionIds.indexOf(actionId),
  ROLLBACK: () => 0,
}

function press(payload) {
  redux.dispatch(actions.liftedDispatch(payload))
  const chosen = lifted().computedStates[indexFor[payload.type]?.(payload)]
  toPage({ type: 'DISPATCH', payload, state: chosen && stringifyJSON(chosen.state, true) })
}

export const monitor = {
  /** The actions that the extension's settings hide. */
  filter: undefined,
  press,
  list: () => lifted().stagedActionIds.map((id) => lifted().actionsById[id].action.type),
  togglePause() {
    const { action } = actions.pauseRecording(!lifted().isPaused)
    toMonitor({ type: 'LIFTED', liftedState: { isPaused: action.status } })
    press(action)
  },
  exportFile: () => redux.dispatch(actions.exportState()),
  importFile(file) {
    redux.dispatch(actions.importState(file))
    // With `true` the monitor keeps the file to itself.
    if (features().import !== 'custom') return
    toPage({
      type: 'DISPATCH',
      payload: { type: 'IMPORT_STATE', nextLiftedState: JSON.parse(file) },
    })
  },
}
