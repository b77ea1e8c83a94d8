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
  budget('createStore + createTruth', '17.2 kB', { ...store, react: 'createTruth' }),
  budget('createStore + createTruth + byId', '17.7 kB', {
    core: 'createStore, byId',
    react: 'createTruth',
  }),
  budget('createStore + reconcile', '16.6 kB', { core: 'createStore, reconcile' }),
  budget('createStore', '15.8 kB', store),
  budget('/persist', '36.2 kB', { ...store, persist: 'persist, indexedDbStorage' }),
  budget('/history', '27.7 kB', { ...store, history: 'createHistory, optimistic, record, replay' }),
  budget('/devtools', '22.1 kB', { ...store, devtools: 'devtools, logger' }),
  budget('/models', '20.5 kB', {
    ...store,
    models: 'defineModel, combineModels, latest, liveView',
  }),
  budget('/yjs', '33.2 kB', { ...store, yjs: 'syncWithYjs' }),
  budget('/zustand', '21.9 kB', { zustand: 'create, createStore, useStore' }),
  budget('/vue', '18 kB', { ...store, vue: 'createTruth, useStore, useLens' }),
  budget('/form', '30.6 kB', { form: 'createForm, required, email' }),
  budget('/form/react', '36.5 kB', {
    'form/react': 'useForm, useField, useFieldArray, Form, ErrorMessage',
  }),
  budget('/form/vue', '37.8 kB', {
    'form/vue': 'useForm, useField, useFieldArray, Form, ErrorMessage',
  }),
  budget('/component/react', '24.1 kB', {
    component: 'defineComponent, h',
    'component/react': 'toReact',
  }),
  budget('/component/vue', '23.8 kB', {
    component: 'defineComponent, h',
    'component/vue': 'toVue',
  }),
]
