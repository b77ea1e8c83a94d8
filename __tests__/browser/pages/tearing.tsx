import { memo, useDeferredValue, useEffect, useLayoutEffect, useState, useTransition } from 'react'
import { createRoot } from 'react-dom/client'
import { createStore } from 'truth-store'
import { useStore } from 'truth-store/react'

const options = new URLSearchParams(location.search)
const store = createStore({ count: 0, noise: 0 })
const report = (window.report = { tears: 0, commits: 0, writesDuringRender: 0, store })
let isRendering = false

/** A hook that does tear, to show that this page can tell. */
function useNaiveCount() {
  const [, setCount] = useState()
  useEffect(() => store.watch((s) => s.count, setCount), [])
  return store.state.count
}
const useStoreCount = () => useStore(store, (s) => s.count)
const useCount = options.has('naive') ? useNaiveCount : useStoreCount

function check() {
  isRendering = false
  report.commits++
  const shown = [...document.querySelectorAll('.count')].map((node) => node.textContent)
  if (new Set(shown).size > 1) report.tears++
}

function work() {
  isRendering = true
  for (const end = performance.now() + 3; performance.now() < end;);
}

const Slow = memo(function Slow({ round }) {
  const count = useCount()
  work()
  useLayoutEffect(check)
  return (
    <p className="count" data-round={round}>
      {count}
    </p>
  )
})

function App() {
  const [round, setRound] = useState(0)
  const [, startTransition] = useTransition()
  const deferred = useDeferredValue(round)
  const isDeferred = options.get('mode') === 'useDeferredValue'
  const shown = isDeferred ? deferred : round
  const advance = () => setRound(round + 1)
  return (
    <>
      <button onClick={isDeferred ? advance : () => startTransition(advance)}>Next</button>
      {shown > 0 && Array.from({ length: 30 }, (_, at) => <Slow key={at} round={shown} />)}
    </>
  )
}

/** Writes `count` times from a timer, with unrelated commits between so that the index is in use. */
report.write = (count) =>
  new Promise((resolve) => {
    const timer = setInterval(() => {
      if (isRendering) report.writesDuringRender++
      for (let n = 0; n < 20; n++) store.update((s) => s.noise++)
      store.update((s) => s.count++)
      if (--count === 0) resolve(clearInterval(timer))
    }, 20)
  })

createRoot(document.getElementById('root')).render(<App />)
