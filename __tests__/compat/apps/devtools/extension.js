// The monitor's own screen, reducers and choice of what a command carries. The extension's relay
// between them and the page is not published, so this file stands in for that alone.
import { App, coreReducers, instances, middlewares, stringifyJSON } from '@redux-devtools/app-core'
import { ERROR, LIFTED_ACTION, UPDATE_STATE } from '@redux-devtools/app-core'
import { createElement as h } from 'react'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { applyMiddleware, combineReducers, legacy_createStore } from 'redux'
import { nonReduxDispatch } from './app/lib/utils/monitorActions.js'

const ID = 1
/** The extension's own copy of the list, which is there before any panel. */
const background = legacy_createStore(combineReducers({ instances }))
const lifted = (store) => store.getState().instances.states[ID]
let panel, toPage

function toMonitors(request) {
  for (const store of [background, panel]) {
    store?.dispatch({ type: UPDATE_STATE, id: 'tab', request: { ...request, instanceId: ID } })
  }
}

const relay = () => (next) => (given) => {
  const result = next(given)
  if (given.type !== LIFTED_ACTION) return result
  const { message, action } = given
  const state = nonReduxDispatch(background, message, ID, action, given.state)
  background.dispatch(given)
  if (action?.type === 'PAUSE_RECORDING') {
    toMonitors({ type: 'LIFTED', liftedState: { isPaused: action.status } })
  }
  if (message === 'IMPORT') importInPage(state)
  else toPage({ type: message, payload: action, state })
  return result
}

function importInPage(text) {
  toPage({ type: 'DISPATCH', payload: { type: 'IMPORT_STATE', nextLiftedState: JSON.parse(text) } })
}

export function connect({ name, maxAge, features }) {
  const text = JSON.stringify
  return {
    init: (state, liftedState) =>
      toMonitors({
        type: 'INIT',
        payload: text(state),
        liftedState,
        libConfig: { name, features },
      }),
    send(action, state) {
      if (lifted(background).isPaused) return
      if (monitor.filter && action.type.match(monitor.filter)) return
      if (!action) return toMonitors({ type: 'STATE', payload: text(state) })
      toMonitors({ type: 'ACTION', action: text({ action }), payload: text(state), maxAge })
    },
    subscribe: (listener) => (toPage = listener),
    error: (payload) => panel.dispatch({ type: ERROR, payload }),
  }
}

export const monitor = {
  /** The actions that the extension's settings hide. */
  filter: undefined,
  /** A panel that opens after the page has connected is sent the list, but not the features. */
  open() {
    panel = legacy_createStore(
      combineReducers(coreReducers),
      applyMiddleware(...middlewares, relay),
    )
    if (lifted(background)) toMonitors({ type: 'STATE', payload: monitor.saved() })
    const root = document.body.appendChild(document.createElement('div'))
    root.style.height = '95vh'
    createRoot(root).render(h(Provider, { store: panel }, h(App)))
  },
  /** What Persist keeps, and gives to the next page that connects. */
  saved: () => stringifyJSON(lifted(background)),
  restore: importInPage,
  /** For what takes a drag or a code editor on the screen. */
  press: (action, message = 'DISPATCH') => panel.dispatch({ type: LIFTED_ACTION, message, action }),
  list() {
    const { stagedActionIds, actionsById } = lifted(panel)
    return stagedActionIds.map((id) => actionsById[id].action.type)
  },
  selected: () => lifted(panel).computedStates[lifted(panel).currentStateIndex].state,
}
