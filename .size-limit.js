/** What an app ships: minified and gzipped, with every dependency but React, Vue, Yjs and Zustand. */
function budget(name, limit, imports) {
  const files = Object.entries(imports).map(([entry, names]) => [
    `dist/esm/${entry}/index.js`,
    `{ ${names} }`,
  ])
  return {
    name,
    limit,
    gzip: true,
    import: Object.fromEntries(files),
    ignore: ['react', 'vue', 'yjs', 'zustand'],
  }
}

const store = { core: 'createStore' }

// Each add-on is measured with the store that it needs, and a binding with its logic.
export default [
  budget('createStore + createTruth', '18.8 kB', { ...store, react: 'createTruth' }),
  budget('createStore + createTruth + byId', '19.2 kB', {
    core: 'createStore, byId',
    react: 'createTruth',
  }),
  budget('createStore + reconcile', '17.5 kB', { core: 'createStore, reconcile' }),
  budget('createStore', '16.7 kB', store),
  budget('/persist', '37.1 kB', { ...store, persist: 'persist, indexedDbStorage' }),
  budget('/history', '28.6 kB', { ...store, history: 'createHistory, optimistic, record, replay' }),
  budget('/devtools', '22.2 kB', { ...store, devtools: 'devtools, logger' }),
  budget('/models', '21.3 kB', {
    ...store,
    models: 'defineModel, combineModels, latest, liveView',
  }),
  budget('/yjs', '34 kB', { ...store, yjs: 'syncWithYjs' }),
  budget('/zustand', '23.5 kB', { zustand: 'create, createStore, useStore' }),
  budget('/vue', '18.4 kB', { ...store, vue: 'createTruth, useStore, useLens' }),
  budget('/form', '31.4 kB', { form: 'createForm, required, email' }),
  budget('/form/react', '38.1 kB', {
    'form/react': 'useForm, useField, useFieldArray, Form, ErrorMessage',
  }),
  budget('/form/vue', '38.2 kB', {
    'form/vue': 'useForm, useField, useFieldArray, Form, ErrorMessage',
  }),
  budget('/component/react', '25.6 kB', {
    component: 'defineComponent, h',
    'component/react': 'toReact',
  }),
  budget('/component/vue', '24.3 kB', {
    component: 'defineComponent, h',
    'component/vue': 'toVue',
  }),
]
