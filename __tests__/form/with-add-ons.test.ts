import { createForm, required } from 'truth-store/form'
import { createHistory } from 'truth-store/history'
import { persist } from 'truth-store/persist'
import { errorsOf } from './gates'

const booking = () =>
  createForm({
    initialValues: { name: 'Ada', day: new Date(0), guests: [{ name: 'Bo' }, { name: 'Cy' }] },
    rules: { name: [required()] },
    mode: 'lazy',
  })

test('persist saves a draft, which a new form opens as dirty and untouched', async () => {
  const texts = new Map()
  const storage = {
    getItem: (key) => texts.get(key),
    setItem: (key, text) => texts.set(key, text),
    removeItem: (key) => texts.delete(key),
  }
  const first = booking()
  const saved = persist(first.values, { key: 'draft', storage })
  first.setValue('name', '')
  first.list('guests').remove(0)
  await saved.flush()
  saved.stop()

  const second = booking()
  const cy = second.list('guests').state[1].key
  const loaded = persist(second.values, { key: 'draft', storage })
  await loaded.ready
  loaded.stop()
  expect(second.field('name').state).toMatchObject({
    value: '',
    dirty: true,
    touched: false,
    valid: true,
  })
  expect([
    second.field('day').state.dirty,
    second.list('guests').state.map((row) => row.key),
  ]).toEqual([false, [cy]])
  second.reset()
  expect(second.values.state.name).toBe('Ada')
})

test('undo and redo bring back values, and with them dirty flags and errors', () => {
  const form = booking()
  const history = createHistory(form.values)
  form.setValue('name', '')
  form.touch('name')
  history.undo()
  expect([form.status.state.dirty, errorsOf(form), history.status.state.canUndo]).toEqual([
    false,
    [],
    false,
  ])
  history.redo()
  expect([form.status.state.dirty, errorsOf(form)]).toEqual([true, ['name:required']])
})

test('undoing a move or a removal keeps keys and errors with their rows', () => {
  const form = booking()
  const guests = form.list('guests')
  const history = createHistory(form.values)
  const before = guests.state
  form.setError('guests.1.name', 'Banned')
  guests.move(1, 0)
  history.undo()
  expect([guests.state, errorsOf(form)]).toEqual([before, ['guests.1.name:server']])
  guests.remove(0)
  history.undo()
  expect([guests.state[1], errorsOf(form)]).toEqual([before[1], ['guests.1.name:server']])
  expect(form.status.state.dirty).toBe(false)
})
