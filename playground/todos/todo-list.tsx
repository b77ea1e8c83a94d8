import { useState, type ReactElement, type SyntheticEvent } from 'react'
import { useStore } from 'truth-store/react'
import { addTodo, clearFinished, removeTodo, store, toggleTodo } from './store'
import { Toolbar } from './toolbar'

export function TodoList(): ReactElement {
  const todos = useStore(store, (s) => s.todos)
  const left = todos.filter((todo) => !todo.done).length

  return (
    <section className="card stack" aria-label="To do">
      <Toolbar />
      <NewTodo />
      <ul className="plain-list">
        {todos.map((todo) => (
          <li key={todo.id} className="todo">
            <label>
              <input type="checkbox" checked={todo.done} onChange={() => toggleTodo(todo)} />
              <span className={todo.done ? 'finished' : undefined}>{todo.title}</span>
            </label>
            <button aria-label={`Remove ${todo.title}`} onClick={() => removeTodo(todo)}>
              Remove
            </button>
          </li>
        ))}
      </ul>
      <div className="cluster spread">
        <span className="muted">{left > 0 ? `${left} left` : 'Nothing left to do'}</span>
        <button onClick={clearFinished} disabled={left === todos.length}>
          Clear finished
        </button>
      </div>
    </section>
  )
}

function NewTodo(): ReactElement {
  const [title, setTitle] = useState('')

  function submit(event: SyntheticEvent): void {
    event.preventDefault()
    if (title.trim()) addTodo(title.trim())
    setTitle('')
  }

  return (
    <form className="new-todo" onSubmit={submit}>
      <input
        aria-label="New to-do"
        placeholder="What needs doing?"
        value={title}
        onChange={(event) => setTitle(event.target.value)}
      />
      <button className="primary">Add</button>
    </form>
  )
}
