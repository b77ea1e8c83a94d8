/** What an app ships: minified and gzipped, with every dependency but React, Vue and Yjs. */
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
    ignore: ['react', 'vue', 'yjs'],
  }
}

const store = { core: 'createStore' }

// Each add-on is measured with the store that it needs, and a binding with its logic.
export default [
  budget('createStore + createTruth', '13.4 kB', { ...store, react: 'createTruth' }),
  budget('createStore + createTruth + byId', '13.6 kB', {
    core: 'createStore, byId',
    react: 'createTruth',
  }),
  budget('createStore', '12.2 kB', store),
  budget('/persist', '29.3 kB', { ...store, persist: 'persist, indexedDbStorage' }),
  budget('/history', '21 kB', { ...store, history: 'createHistory, record, replay' }),
  budget('/devtools', '17.7 kB', { ...store, devtools: 'devtools, logger' }),
  budget('/models', '16.6 kB', { ...store, models: 'defineModel, combineModels, liveView' }),
  budget('/yjs', '25 kB', { ...store, yjs: 'syncWithYjs' }),
  budget('/vue', '14 kB', { ...store, vue: 'createTruth, useStore, useLens' }),
  budget('/form', '23.1 kB', { form: 'createForm, required, email' }),
  budget('/form/react', '28.3 kB', {
    'form/react': 'useForm, useField, useFieldArray, Form, ErrorMessage',
  }),
  budget('/form/vue', '29.3 kB', {
    'form/vue': 'useForm, useField, useFieldArray, Form, ErrorMessage',
  }),
  budget('/component/react', '20.4 kB', {
    component: 'defineComponent, h',
    'component/react': 'toReact',
  }),
  budget('/component/vue', '19.9 kB', {
    component: 'defineComponent, h',
    'component/vue': 'toVue',
  }),
]
