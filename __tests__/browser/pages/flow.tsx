import { applyNodeChanges, ReactFlow } from '@xyflow/react'
import '@xyflow/react/dist/style.css'
import { createRoot } from 'react-dom/client'
import { createStore } from 'truth-store'
import { createHistory } from 'truth-store/history'
import { useStore } from 'truth-store/react'

const nodeAt = (id, x) => ({ id, position: { x, y: 50 }, data: { label: id } })
const store = createStore({ nodes: [nodeAt('a', 50), nodeAt('b', 300)] })
const history = createHistory(store, {
  groupMs: 500,
  ignore: ['nodes.*.measured', 'nodes.*.selected', 'nodes.*.dragging'],
})
let endDrag

function startDrag() {
  endDrag?.()
  endDrag = history.group()
}

function App() {
  const nodes = useStore(store, (s) => s.nodes)
  const { canUndo, canRedo } = useStore(history.status)
  return (
    <>
      <button onClick={history.undo} disabled={!canUndo}>
        Undo
      </button>
      <button onClick={history.redo} disabled={!canRedo}>
        Redo
      </button>
      <button onClick={() => store.update((s) => s.nodes.push(nodeAt('c', 550)))}>Add</button>
      <div style={{ height: 500 }}>
        <ReactFlow
          nodes={nodes}
          onNodesChange={(changes) =>
            store.update({ nodes: applyNodeChanges(changes, store.state.nodes) })
          }
          onNodeDragStart={startDrag}
          onNodeDragStop={() => endDrag?.()}
        />
      </div>
    </>
  )
}

Object.assign(window, { store })
createRoot(document.getElementById('root')).render(<App />)
