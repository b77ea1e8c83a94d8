const assert = require('node:assert/strict')

/** Runs a store with components in a DOM. `load` is `import` or `require`. */
module.exports = async function scenario(load) {
  const { JSDOM } = require('jsdom')
  const { window } = new JSDOM('<div id="root"></div>', { pretendToBeVisual: true })
  Object.assign(globalThis, { window, document: window.document })
  globalThis.navigator ??= window.navigator
  console.error = console.warn = (...message) => assert.fail(message.join(' '))

  const core = await load('truth-store')
  const { createTruth, useStore } = await load('truth-store/react')
  const { createElement: h, memo, StrictMode, version } = require('react')
  assert.equal(core.default, core.createStore)
  assert.ok(core.deepEqual({ a: [1] }, { a: [1] }))
  assert.throws(() => createTruth({}), core.TruthError, 'both entries share one core')

  const store = core.createStore({ name: 'Ada', rows: { a: { title: 'A' }, b: { title: 'B' } } })
  const { useTruthSelector, useTruthLens, connect } = createTruth(store)
  let setName
  const Row = memo(
    ({ id }) =>
      useTruthSelector((s) => s.rows[id]).title + useStore(store, (s) => s.rows[id].title),
  )
  const List = connect(
    ({ ids }) => ids.map((id) => h(Row, { id, key: id })),
    (s) => ({ ids: Object.keys(s.rows) }),
  )
  function App() {
    const [name, set] = useTruthLens((s) => s.name)
    setName = set
    return h('p', null, name, h(List))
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
  await shows('AdaAABB')
  // Outside any React event, where React 17 does not batch.
  store.update((s) => delete s.rows.a)
  await shows('AdaBB')
  setName('Bo')
  await shows('BoBB')
  console.log(`ran on React ${parseInt(version)}`)
  // React 17's scheduler holds a message port open.
  process.exit(0)
}
