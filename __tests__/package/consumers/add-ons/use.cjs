// node use.cjs import|require ENTRY…: loads each entry, and puts the add-ons to work together.
const assert = require('node:assert/strict')

const [how, ...names] = process.argv.slice(2)
const load = how === 'import' ? (name) => import(name) : require

async function main() {
  const api = {}
  for (const name of names) {
    const entry = await load(name)
    assert.equal(Object.keys(entry).length > 0, name !== 'truth-store/react/17', name)
    api[name.replace('truth-store', '')] = entry
  }
  const { combineModels, defineModel } = api['/models']
  const days = defineModel({ state: new Set(), actions: { add: (set, day) => void set.add(day) } })
  const texts = new Map()
  const storage = {
    getItem: (key) => texts.get(key),
    setItem: (key, text) => texts.set(key, text),
    removeItem() {},
  }

  const { store, actions } = combineModels({ days }, { plugins: [api['/devtools'].devtools] })
  const saved = api['/persist'].persist(store, { key: 'app', storage })
  const history = api['/history'].createHistory(store)
  actions.days.add(1n)
  actions.days.add(2n)
  history.undo()
  await saved.flush()

  const later = combineModels({ days }).store
  api['/persist'].persist(later, { key: 'app', storage })
  assert.deepEqual([...later.state.days], [1n])
  assert.throws(() => api['/form'].createForm({}), api[''].TruthError, 'entries share one core')

  saved.stop()
  const Y = await load('yjs')
  const [doc, copy, other] = [new Y.Doc(), new Y.Doc(), combineModels({ days }).store]
  api['/yjs'].syncWithYjs(store, doc)
  api['/yjs'].syncWithYjs(other, copy)
  Y.applyUpdate(copy, Y.encodeStateAsUpdate(doc))
  assert.deepEqual([...other.state.days], [1n])

  if (api['/vue']) {
    const { createSSRApp, h } = await load('vue')
    const { renderToString } = await load('vue/server-renderer')
    const { defineComponent, h: element } = api['/component']
    const Bold = api['/component/vue'].toVue(
      defineComponent({
        props: { text: '' },
        render: (_, { props }) => element('b', null, props.text),
      }),
    )
    const setup = () => {
      const { useField, useForm } = api['/form/vue']
      const field = useField(useForm({ initialValues: { unit: 'day' } }), 'unit')
      const count = api['/vue'].useStore(later, (s) => s.days.size)
      return () => h(Bold, { text: `${count.value} ${field.value}` })
    }
    assert.equal(await renderToString(createSSRApp({ setup })), '<b>1 day</b>')
  }
  console.log(`used ${names.length} entries`)
}

void main()
