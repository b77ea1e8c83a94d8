/** @jest-environment jsdom */
import { createApp, h, nextTick } from 'vue'
import { useStore } from 'truth-store/vue'
import { client, connect, meet, merged, send } from './clients'

const options = { text: ['notes', 'rows.*.title'] }

test.each([
  ['Hello', 'Oh, Hello', 'Hello world', 'Oh, Hello world'],
  ['one two one', 'ONE two ONE', 'one two and one', 'ONE two and ONE'],
  ['a cat sat', 'a sat', 'a cat sat down', 'a sat down'],
  ['😀 and 😀', '😁 and 😀', '😀 and 🨀', '😁 and 🨀'],
])('two edits of the default text %j merge by character', (notes, one, other, both) => {
  expect(merged({ notes }, { notes: one }, { notes: other }, options).notes).toBe(both)
})

test('a text in a new row merges, also for an app that does not name it', () => {
  const [a, b] = [client({ rows: [] }, options), client({ rows: [] })]
  a.update({ rows: [{ id: 1, title: 'milk' }] })
  meet(a, b)
  a.store.set((s) => s.rows[0].title, 'Buy milk')
  b.store.set((s) => s.rows[0].title, 'milk today')
  meet(a, b)
  expect(b.store.state.rows).toEqual([{ id: 1, title: 'Buy milk today' }])
})

test('a text may become another value, and a text again', () => {
  const [a, b] = [client({ notes: 'a' }, options), client({ notes: 'a' }, options)]
  connect(a, b)
  for (const notes of ['ab', null, 'a', 'ab', 'half \ud83d', 'whole 😀', 'whole 😀!', '']) {
    a.update({ notes })
    expect([a.store.state.notes, b.store.state.notes]).toEqual([notes, notes])
  }
})

test('a keystroke in a long text sends a few bytes', () => {
  const notes = 'word '.repeat(10_000)
  const [a, b] = [client({ notes: '' }, options), client({ notes: '' }, options)]
  a.update({ notes })
  const sent = connect(a, b)
  a.update({ notes: `${notes.slice(0, 777)}x${notes.slice(777)}` })
  expect(sent[0].length).toBeLessThan(40)
})

test('an edit made before the store shows an arrived one keeps both', () => {
  const start = { notes: 'one six three' }
  const [a, b] = [client(start, options), client(start, options)]
  b.update({ notes: 'zero one s-i-x three' })
  a.store.batch(() => {
    send(b, a)
    a.update({ notes: 'one three!' })
  })
  expect(a.store.state.notes).toBe('zero one --three!')
})

describe('a focused field in Vue', () => {
  let app
  afterEach(() => app.unmount())

  function mount(notes, caret) {
    const [mine, theirs] = [client({ notes }, options), client({ notes }, options)]
    connect(mine, theirs)
    app = createApp({
      setup() {
        const value = useStore(mine.store, (s) => s.notes)
        return () => h('textarea', { value: value.value })
      },
    })
    const field = app.mount(document.body.appendChild(document.createElement('div'))).$el
    field.focus()
    field.setSelectionRange(caret, caret)
    return { field, theirs }
  }

  test.each([
    ['ahead of it', ['big cat sat'], 'big cat| sat'],
    ['behind it', ['cat sat down'], 'cat| sat down'],
    ['at it', ['cats sat'], 'cat|s sat'],
    ['around it', ['ct'], 'c|t'],
    ['twice before a render', ['a cat sat', 'oh a cat sat!'], 'oh a cat| sat!'],
    ['at length on both sides', [`${'x'.repeat(300)} cat sat ${'y'.repeat(300)}`], 'x cat| sat y'],
  ])('keeps its caret when another edits %s', async (_, edits, expected) => {
    const { field, theirs } = mount('cat sat', 3)
    for (const notes of edits) theirs.update({ notes })
    await nextTick()
    await Promise.resolve()
    const { value, selectionStart } = field
    expect(`${value.slice(0, selectionStart)}|${value.slice(selectionStart)}`).toContain(expected)
  })
})
