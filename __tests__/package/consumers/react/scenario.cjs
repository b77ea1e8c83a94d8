const assert = require('node:assert/strict')

/** Runs a store with components in a DOM. `load` is `import` or `require`; it first loads the script's arguments. */
module.exports = async function scenario(load) {
  const { JSDOM } = require('jsdom')
  const { window } = new JSDOM('<div id="root"></div>', { pretendToBeVisual: true })
  Object.assign(globalThis, { window, document: window.document })
  globalThis.navigator ??= window.navigator
  console.error = console.warn = (...message) => assert.fail(message.join(' '))

  // Only now, as React 17's shim never subscribes if it was loaded without a window.
  for (const name of process.argv.slice(2)) await load(name)
  const core = await load('truth-store')
  const { createTruth, useLocalStore, useStore } = await load('truth-store/react')
  const { createElement: h, memo, StrictMode, version } = require('react')
  assert.equal(core.default, core.createStore)
  assert.ok(core.deepEqual({ a: [1] }, { a: [1] }))
  assert.throws(() => useLocalStore(null), core.TruthError, 'both entries share one core')

  const store = core.createStore({ name: 'Ada', rows: { a: { title: 'A' }, b: { title: 'B' } } })
  const { Provider, useTruthSelector, useTruthLens, connect } = createTruth(store)
  let setName
  const Row = memo(
    ({ id }) =>
      useTruthSelector((s) => s.rows[id]).title + useStore(store, (s) => s.rows[id].title),
  )
  const List = connect(
    ({ ids }) => ids.map((id) => h(Row, { id, key: id })),
    (s) => ({ ids: Object.keys(s.rows) }),
  )
  const { defineComponent, h: element } = await load('truth-store/component')
  const { toReact } = await load('truth-store/component/react')
  const { useField, useForm } = await load('truth-store/form/react')
  const Echo = toReact(
    defineComponent({
      props: { text: '' },
      setup({ onMounted }) {
        const mark = core.createStore('')
        onMounted(() => void mark.replace('!'))
        return { mark }
      },
      render: ({ mark }, { props }) => element('b', null, props.text, mark),
    }),
  )
  const Name = () => useTruthSelector((s) => s.name)
  let field
  function Field() {
    field = useField(useForm({ initialValues: { text: 'x' } }), 'text')
    return [h('input', { ...field.input(), key: 1 }), h(Echo, { text: field.value, key: 2 })]
  }
  function App() {
    const [name, set] = useTruthLens((s) => s.name)
    setName = set
    // The first Provider arrives after other components have rendered without one.
    const late = name === 'Bo' && h(Provider, { initialState: { name: 'Cy' } }, h(Name))
    return h('p', null, name, h(List), h(Field), late)
  }

  const app = h(StrictMode, null, h(App))
  const root = document.getElementById('root')
  if (version.startsWith('17')) require('react-dom').render(app, root)
  else require('react-dom/client').createRoot(root).render(app)

  const shows = async (text) => {
    for (let tries = 0; tries < 200 && (tries < 3 || root.textContent !== text); tries++) {
      await new Promise((resolve) => setTimeout(resolve, 10))
    }
    assert.equal(root.textContent, text)
  }
  await shows('AdaAABBx!')
  // Outside any React event, where React 17 does not batch.
  store.update((s) => delete s.rows.a)
  await shows('AdaBBx!')
  setName('Bo')
  field.setValue('y')
  await shows('BoBBy!Cy')
  setName('Di')
  await shows('DiBBy!')
  console.log(`ran on React ${parseInt(version)}`)
  // React 17's scheduler holds a message port open.
  process.exit(0)
}
