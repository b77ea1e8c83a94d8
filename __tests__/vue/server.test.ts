import { createStore } from 'truth-store'
import { createTruth, useLens, useStore } from 'truth-store/vue'
import { computed, createSSRApp, h, onServerPrefetch } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { countWatchers } from '../support/vue'

test('a server renders the state and leaves no subscription, even if the render fails', async () => {
  const store = createStore({ name: 'Ada', count: 1 })
  const watchers = countWatchers(store)
  const render = (finish) =>
    renderToString(
      createSSRApp({
        setup() {
          const name = useStore(store, (s) => s.name)
          const count = useLens(store, (s) => s.count)
          return () => finish(`${name.value} ${count.value}`)
        },
      }),
    )

  expect(await render((text) => h('p', text))).toBe('<p>Ada 1</p>')
  jest.spyOn(console, 'warn').mockImplementation(() => {})
  await expect(render((text) => JSON.parse(text))).rejects.toThrow('JSON')
  expect(watchers()).toBe(0)
})

test('what onServerPrefetch loads is rendered, also through a computed that was read before', async () => {
  const store = createStore({ todos: [] })
  const app = createSSRApp({
    setup() {
      const todos = useStore(store, (s) => s.todos)
      const count = computed(() => todos.value.length)
      onServerPrefetch(async () => {
        if (count.value === 0) store.update({ todos: await Promise.resolve(['Pack']) })
      })
      return () => h('p', `${count.value} ${todos.value}`)
    },
  })
  expect(await renderToString(app)).toBe('<p>1 Pack</p>')
})

test('a computed over a computed follows each commit, wherever it was made', async () => {
  const store = createStore(0)
  const seen = []
  const app = createSSRApp({
    setup() {
      const n = useStore(store)
      const readAround = () => {
        const doubled = computed(() => n.value * 2)
        const text = computed(() => `${doubled.value}`)
        seen.push(text.value)
        store.replace(store.state + 1)
        seen.push(text.value)
      }
      readAround()
      onServerPrefetch(() => Promise.resolve().then(readAround))
      return () => null
    },
  })
  await renderToString(app)
  expect(seen).toEqual(['0', '2', '2', '4'])
})

test('requests that overlap each render their own store', async () => {
  const { provideStore, useTruthSelector } = createTruth(createStore({ name: 'nobody' }))
  const Page = {
    async setup() {
      const name = useTruthSelector((s) => s.name)
      await new Promise((resolve) => setTimeout(resolve))
      return () => h('p', name.value)
    },
  }
  const respond = (name) => {
    const app = createSSRApp(Page)
    provideStore(createStore({ name }), app)
    return renderToString(app)
  }
  expect(await Promise.all([respond('Ada'), respond('Bo')])).toEqual(['<p>Ada</p>', '<p>Bo</p>'])
})
