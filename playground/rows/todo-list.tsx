import {
  createContext,
  memo,
  use,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type ReactElement,
} from 'react'
import { byId } from 'truth-store'
import { useStore } from 'truth-store/react'
import { edit, store, tally, type Todo } from './store'

const GROUP = 100
const SHADES = 5

function useCounted<V>(selector: (state: typeof store.state) => V): V {
  useLayoutEffect(() => void tally.renders++)
  return useStore(store, (s) => {
    tally.selectorRuns++
    return selector(s)
  })
}

const IsNear = createContext(true)

function Fields({ todo: { id, title, done } }: { todo: Todo }): ReactElement | false {
  return (
    use(IsNear) && (
      <>
        <input
          type="checkbox"
          aria-label={`Row ${id} is done`}
          checked={done}
          onChange={(event) => edit(id, { done: event.target.checked })}
        />
        <input
          aria-label={`Title of row ${id}`}
          value={title}
          onChange={(event) => edit(id, { title: event.target.value })}
        />
      </>
    )
  )
}

const TodoRow = memo(function TodoRow({ id }: { id: number }): ReactElement | undefined {
  const todo = useCounted((s) => byId(s.todos, id))
  return (
    todo && (
      <li>
        <Fields todo={todo} />
        <i data-shade={todo.edits && ((todo.edits - 1) % SHADES) + 1}>{id}</i>
      </li>
    )
  )
})

/** Its rows stay mounted and subscribed. Far from the screen they are hidden, and have no inputs. */
function Group({ ids, isFirst }: { ids: number[]; isFirst: boolean }): ReactElement {
  const box = useRef<HTMLDivElement>(null)
  const [isNear, setNear] = useState(isFirst)
  useEffect(() => {
    const element = box.current as HTMLDivElement
    const observer = new IntersectionObserver(
      (entries) => setNear(!!entries.at(-1)?.isIntersecting),
      {
        root: element.parentElement,
        rootMargin: '100%',
      },
    )
    observer.observe(element)
    return () => observer.disconnect()
  }, [])
  return (
    <div ref={box} style={{ height: `calc(${ids.length} * var(--row))` }}>
      <ul className="plain-list" hidden={!isNear}>
        <IsNear value={isNear}>
          {ids.map((id) => (
            <TodoRow key={id} id={id} />
          ))}
        </IsNear>
      </ul>
    </div>
  )
}

export function TodoList(): ReactElement {
  const ids = useCounted((s) => s.todos.map((todo) => todo.id))
  return (
    <div className="cells">
      {Array.from({ length: Math.ceil(ids.length / GROUP) }, (_, at) => (
        <Group key={at} ids={ids.slice(at * GROUP, (at + 1) * GROUP)} isFirst={at === 0} />
      ))}
    </div>
  )
}

export function Footer(): ReactElement {
  const open = useCounted((s) => s.todos.filter((todo) => !todo.done).length)
  return <p className="muted">{open.toLocaleString('en')} left to do</p>
}
