// The README's app with as many rows as the address says. Its selectors count their runs within an update.
import { memo } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { byId, createStore } from 'truth-store'
import { createTruth } from 'truth-store/react'
import { keepComplaints } from './complaints'

keepComplaints()

const todos = Array.from({ length: Number(location.search.slice(1)) }, (_, at) => ({
  id: crypto.randomUUID(),
  title: `Task ${at}`,
  done: false,
}))
const store = createStore({ todos })
const { useTruthSelector } = createTruth(store)
window.finish = (at) => ((window.runs = 0), finish(todos[at].id), window.runs)
window.recorded = new Set()
let isUpdating = false

function finish(id) {
  isUpdating = true
  flushSync(() => store.update((s) => (byId(s.todos, id).done = true)))
  isUpdating = false
}

function count(state, id) {
  if (isUpdating) window.runs++
  // A selector is recorded by running it on a stand-in for the state, which is not frozen.
  if (Object.isExtensible(state)) window.recorded.add(id)
}

const Row = memo(({ id }) => {
  const todo = useTruthSelector((s) => (count(s, id), byId(s.todos, id)))
  return <button onClick={() => finish(id)}>{todo.done ? '✓' : todo.title}</button>
})
const List = () =>
  useTruthSelector((s) => s.todos.map((t) => t.id)).map((id) => <Row key={id} id={id} />)
const Footer = () => <p>{useTruthSelector((s) => s.todos.filter((t) => !t.done).length)} left</p>

createRoot(document.getElementById('root')).render(
  <>
    <List />
    <Footer />
  </>,
)
