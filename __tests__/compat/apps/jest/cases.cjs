const { exports: targets } = require('truth-store/package.json')

const subpaths = Object.keys(targets).filter((subpath) => subpath !== './package.json')

test.each(subpaths)('%s loads', (subpath) => {
  const names = Object.keys(require(`truth-store${subpath.slice(1)}`))
  expect(names.length > 0).toBe(subpath !== './react/17')
})

test('a store is edited, saved and loaded', async () => {
  const { createStore } = require('truth-store')
  const { persist } = require('truth-store/persist')
  const texts = new Map()
  const storage = {
    getItem: (key) => texts.get(key),
    setItem: (key, text) => texts.set(key, text),
    removeItem() {},
  }
  const [first, second] = [1, 2].map(() => createStore({ days: new Set() }))
  const saved = persist(first, { key: 'app', storage })
  first.update((s) => s.days.add(3))
  await saved.flush()
  saved.stop()
  persist(second, { key: 'app', storage }).stop()
  expect(second.state).toEqual({ days: new Set([3]) })
})
