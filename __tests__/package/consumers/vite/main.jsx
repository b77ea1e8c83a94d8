import { createRoot } from 'react-dom/client'
import { createStore, deepEqual } from 'truth-store'
import { createTruth } from 'truth-store/react'

const store = createStore({ count: 0 })
const { useTruthSelector } = createTruth(store)

function Counter() {
  const [count] = useTruthSelector((s) => [s.count], deepEqual)
  return <button onClick={() => store.update((s) => s.count++)}>count {count}</button>
}

createRoot(document.getElementById('root')).render(<Counter />)
