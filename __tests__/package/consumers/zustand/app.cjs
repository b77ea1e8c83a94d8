// node app.cjs import|require: saves with Zustand's middleware on this entry, and goes back to Zustand.
const load = process.argv[2] === 'import' ? (name) => import(name) : require

async function main() {
  const { createElement } = await load('react')
  const { renderToString } = await load('react-dom/server')
  const { createJSONStorage, persist } = await load('zustand/middleware')
  const { createHistory } = await load('truth-store/history')
  let text = null
  const storage = { getItem: () => text, setItem: (_key, next) => (text = next) }
  const counter = persist(
    (set) => ({ count: 0, add: () => set((s) => ({ count: s.count + 1 })) }),
    {
      name: 'app',
      storage: createJSONStorage(() => storage),
    },
  )

  const useCounter = (await load('truth-store/zustand')).create(counter)
  const history = createHistory(useCounter.truth)
  useCounter.getState().add()
  useCounter.getState().add()
  history.undo()

  const html = renderToString(createElement(() => useCounter((s) => `rendered ${s.count}`)))
  const { count } = (await load('zustand')).create(counter).getState()
  history.clear()
  text = '{"state":{"count":5},"version":0}'
  await useCounter.persist.rehydrate()
  const step = history.status.state.canUndo ? 'a step' : 'no step'
  console.log(`${html}, saved ${count}, loaded ${useCounter.truth.state.count} with ${step}`)
}

void main()
