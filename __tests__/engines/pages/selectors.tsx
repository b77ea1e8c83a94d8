// Selectors that were never written for an index.
import isEqual from 'lodash/isEqual'
import { uniq } from 'ramda'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { createStore, deepEqual } from 'truth-store'
import { createTruth, useStore } from 'truth-store/react'
import { useStore as useStoreInVue } from 'truth-store/vue'
import { createApp, h, nextTick } from 'vue'
import { keepComplaints } from './complaints'

keepComplaints()

const style = { visible: true, colour: 'red' }
const store = createStore({
  noise: 0,
  items: [],
  total: () => store.getState().items.length,
  rows: [{ style }, { style }],
  letters: ['a', 'b'],
})
const text = (id) => document.getElementById(id).textContent

let at = 0
const recorded = new Set()
let lastRunAt = 0
const letterFor = (name) => (s) => {
  // A stand-in is not frozen.
  if (Object.isExtensible(s)) recorded.add(name)
  lastRunAt = performance.now()
  return s.letters[at]
}

const styles = (s) => s.rows.map((row) => row.style).filter((one) => one.visible)
const allPass = (equal) => (s) => styles(s).every((one, _, all) => equal(one, all[0]))
const Alike = () =>
  [
    useStore(store, allPass(deepEqual)),
    useStore(store, allPass(isEqual)),
    useStore(store, (s) => uniq(styles(s)).length === 1),
  ].join(' ')
const Total = () => useStore(store, (s) => s.total())
const Hook = () => useStore(store, letterFor('hook'))
const forConnect = letterFor('connect')
const Connected = createTruth(store).connect('b', (s) => ({ children: forConnect(s) }))
const lens = store.storeFor(letterFor('lens'))
const Lens = () => useStore(lens)

let watched = 'a'
store.watch(letterFor('watch'), (letter) => (watched = letter))
// A slow selector, so that the store needs an index.
store.watch((s) => {
  for (const end = performance.now() + 3; performance.now() < end;);
  return s.letters
}, Boolean)
store.subscribe(() => window.commits++)

createRoot(document.getElementById('root')).render(
  <>
    <p id="total">
      <Total />
    </p>
    <p id="alike">
      <Alike />
    </p>
    <p id="letters">
      <Hook />
      <Connected />
      <Lens />
    </p>
  </>,
)
createApp({
  setup() {
    const letter = useStoreInVue(store, letterFor('vue'))
    return () => h('p', letter.value)
  },
}).mount('#vue')

const pointedAt = () => text('letters') + text('vue') + watched
const update = (recipe) => flushSync(() => store.update(recipe))

Object.assign(window, {
  /** Makes commits until the selectors are recorded, and then waits for the check that follows. */
  isRecorded() {
    if (recorded.size < 5) update((s) => s.noise++)
    window.commits = 0
    return recorded.size === 5 && performance.now() - lastRunAt > 1000
  },
  addItem: (item) => (update((s) => s.items.push(item)), text('total')),
  recolour: () => (update((s) => (s.rows[1].style.colour = 'blue')), text('alike')),
  pointedAt,
  point(index) {
    at = index
    update((s) => s.noise++)
    return nextTick().then(pointedAt)
  },
})
