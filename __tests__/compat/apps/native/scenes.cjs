// Each scene takes the entries by name.

exports.load = async (api) =>
  Object.keys(api)
    .filter((name) => Object.keys(api[name]).length > 0)
    .sort()

exports.addOns = async (api) => {
  const { combineModels, defineModel } = api['truth-store/models']
  const { devtools, logger } = api['truth-store/devtools']
  const { persist } = api['truth-store/persist']
  const texts = new Map()
  const storage = {
    getItem: async (key) => texts.get(key) ?? null,
    setItem: async (key, text) => void texts.set(key, text),
    removeItem: async (key) => void texts.delete(key),
  }
  const days = defineModel({
    state: new Map(),
    actions: { add: (map, year) => void map.set(year, new Date(Date.UTC(year, 0))) },
  })

  const { store, actions } = combineModels({ days }, { plugins: [devtools, logger] })
  const saved = persist(store, { key: 'app', storage })
  await saved.ready
  const history = api['truth-store/history'].createHistory(store)
  const watched = []
  store.watch(
    (s) => s.days.size,
    (size) => watched.push(size),
  )
  actions.days.add(2030)
  actions.days.add(2031)
  history.undo()
  await saved.flush()

  const later = combineModels({ days }).store
  await persist(later, { key: 'app', storage }).ready
  return { loaded: [...later.state.days.values()].map((day) => day.toISOString()), watched }
}

exports.form = async (api) => {
  const { createForm, required } = api['truth-store/form']
  let sent
  const form = createForm({
    initialValues: { name: '' },
    rules: { name: [required()] },
    onSubmit: (values) => void (sent = values),
  })
  const first = await form.submit()
  form.setValue('name', 'Ada')
  return [first, await form.submit(), sent]
}

exports.noStorage = async (api) => {
  const store = api['truth-store'].createStore({ count: 0 })
  const saved = api['truth-store/persist'].persist(store, { key: 'app' })
  store.update({ count: 1 })
  await saved.flush()
  return saved.status.state
}
