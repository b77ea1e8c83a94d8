import * as ours from 'truth-store/zustand'
import * as zustand from 'zustand'

/** What `story` notes when it runs on `library`. Functions are left out, as each run has its own. */
async function notesOf(story, library) {
  const notes = []
  const hide = (_key, value) => (typeof value === 'function' ? 'function' : (value ?? `${value}`))
  await story(library, (...values) => void notes.push(JSON.stringify(values, hide)))
  return notes
}

/** `make`, curried or not, with `truth` used from the start. */
const inUse = (make) => (initializer) => {
  if (!initializer) return inUse(make)
  const store = make(initializer)
  store.truth.subscribe(() => {})
  return store
}
const oursInUse = { ...ours, create: inUse(ours.create), createStore: inUse(ours.createStore) }

/** Runs `story` on Zustand, and on this entry with `truth` in use. They must note the same. */
export async function compare(story) {
  const expected = await notesOf(story, zustand)
  expect(expected).not.toEqual([])
  expect(await notesOf(story, oursInUse)).toEqual(expected)
}

export const testStory = (title, story) => test(title, () => compare(story))

/** A storage of texts, which notes each write. */
export function notingStorage(note, texts = {}) {
  return {
    texts,
    getItem: (key) => texts[key] ?? null,
    setItem: (key, text) => note('saved', key, (texts[key] = text)),
    removeItem: (key) => note('removed', key, delete texts[key]),
  }
}

/** Stands in for the Redux DevTools extension. Returns a function that sends the page a message. */
export function installExtension(note) {
  let listener
  window.__REDUX_DEVTOOLS_EXTENSION__ = {
    connect: () => ({
      init: (state) => note('init', state),
      send: (action, state) => note('sent', action, state),
      subscribe: (given) => void (listener = given),
    }),
  }
  return (message) => listener(message)
}
