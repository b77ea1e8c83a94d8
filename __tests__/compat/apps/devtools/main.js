import { createStore } from 'truth-store'
import { devtools } from 'truth-store/devtools'
import { connect, monitor } from './extension.js'

window.__REDUX_DEVTOOLS_EXTENSION__ = { connect }
const store = createStore({ count: 0, days: new Map() })

function add() {
  const count = store.state.count + 1
  const days = new Map(store.state.days).set(BigInt(count), new Date(count))
  store.batch(() => store.update({ count, days }), { label: 'add' })
}

Object.assign(window, { store, monitor, add, connect: () => void devtools(store) })
