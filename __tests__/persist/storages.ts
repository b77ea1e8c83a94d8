import { createStore } from 'truth-store'
import { persist } from 'truth-store/persist'

/** A synchronous storage whose calls are counted, and can be made to throw through `broken`. */
export function memoryStorage(entries = {}) {
  const texts = new Map(Object.entries(entries))
  const broken = new Set()
  const method = (name, act) =>
    jest.fn((...args) => {
      if (broken.has(name)) throw new Error(`${name} is broken`)
      return act(...args)
    })
  return {
    texts,
    broken,
    getItem: method('getItem', (key) => texts.get(key) ?? null),
    setItem: method('setItem', (key, text) => void texts.set(key, text)),
    removeItem: method('removeItem', (key) => void texts.delete(key)),
  }
}

/** The same storage, answering with promises. */
export function promised(storage) {
  const later = (name) => async (key, text) => storage[name](key, text)
  return { getItem: later('getItem'), setItem: later('setItem'), removeItem: later('removeItem') }
}

/** The same storage, in which a call takes effect only when the test lets it. */
export function gated(storage) {
  const waiting = []
  const hold = (name) => (key, text) =>
    new Promise((resolve) => waiting.push({ name, resolve })).then(() => storage[name](key, text))
  const gate = {
    waiting,
    getItem: hold('getItem'),
    setItem: hold('setItem'),
    removeItem: hold('removeItem'),
    async step() {
      waiting.shift().resolve()
      await jest.advanceTimersByTimeAsync(0)
    },
    async drain() {
      await jest.advanceTimersByTimeAsync(0)
      while (waiting.length > 0) await gate.step()
    },
  }
  return gate
}

export const bothKinds = [
  ['synchronous', (storage) => storage],
  ['asynchronous', promised],
]

const opened = []

/** Gives the file's tests fake timers, and stops what they opened. */
export function withFakeTime() {
  beforeEach(() => jest.useFakeTimers({ doNotFake: ['queueMicrotask'] }))
  afterEach(() => {
    stopAll()
    jest.useRealTimers()
  })
}

export function stopAll() {
  for (const saved of opened.splice(0)) saved.stop()
}

export const wait = (ms) => jest.advanceTimersByTimeAsync(ms)

/** A store that is persisted under "app", and the codes of the errors that it reports. */
export function open(initial, storage, options = {}) {
  const store = createStore(initial)
  const codes = []
  const onError = (error) => codes.push(error.code)
  const saved = persist(store, { key: 'app', storage, onError, ...options })
  opened.push(saved)
  return { store, saved, codes }
}

/** What a reload would show. It works on a copy, and so changes nothing. */
export function reloaded(initial, storage, options) {
  const { store, saved } = open(initial, memoryStorage(Object.fromEntries(storage.texts)), options)
  saved.stop()
  return store.state
}

/** A storage in which a store with these defaults has saved `state`. */
export function storageWith(state, { defaults = {}, ...options } = {}) {
  const storage = memoryStorage()
  const { store, saved } = open(defaults, storage, options)
  store.replace(state)
  saved.stop()
  storage.setItem.mockClear()
  return storage
}
