/** @jest-environment jsdom */
import fc from 'fast-check'
import { memoryStorage, open, reloaded, stopAll, wait, withFakeTime } from './storages'

withFakeTime()

const TABS = [0, 1, 2]
const initial = { cells: {}, shared: 0 }

const tab = fc.constantFrom(...TABS)
const fault = fc.constantFrom('read', 'write', 'after write')
const action = fc.oneof(
  { weight: 5, arbitrary: fc.record({ type: fc.constant('edit'), tab, cell: fc.nat(2) }) },
  { weight: 3, arbitrary: fc.record({ type: fc.constant('flush'), tab }) },
  { weight: 3, arbitrary: fc.record({ type: fc.constant('wait'), ms: fc.nat(150) }) },
  fc.record({ type: fc.constantFrom('reload', 'share', 'travel', 'news'), tab }),
  fc.record({ type: fc.constant('fault'), fault }),
)

/**
 * Each cell is edited by one tab, with ever larger numbers, so a number that is smaller than one
 * that `flush` confirmed is lost data.
 */
async function play({ actions, delays, tabCount }) {
  const disk = memoryStorage()
  const faults = []
  const [confirmed, latest] = [{}, {}]
  let [counter, calls] = [0, 0]

  const strike = (name) => {
    if (faults[0] === name) throw new Error(faults.shift())
  }

  function start() {
    const page = { isAlive: true, edits: {} }
    // A call of a page that is gone fails.
    const call = (act) => (key, text) => {
      const attempt = () => (page.isAlive ? act(key, text) : Promise.reject(new Error('gone')))
      if (delays.length === 0) return attempt()
      return new Promise((done) => setTimeout(done, delays[calls++ % delays.length])).then(attempt)
    }
    const storage = {
      getItem: call((key) => strike('read') ?? disk.getItem(key)),
      setItem: call((key, text) => {
        strike('write')
        disk.setItem(key, text)
        strike('after write')
      }),
      removeItem: call(disk.removeItem),
    }
    return Object.assign(page, open(initial, storage))
  }

  async function settle() {
    faults.length = 0
    for (let round = 0; round < 8; round++) {
      window.dispatchEvent(new StorageEvent('storage', { key: 'app' }))
      await wait(1000)
    }
  }

  let lastChecked
  function expectConfirmedOnDisk() {
    const situation = JSON.stringify([confirmed, ...disk.texts])
    if (situation === lastChecked) return
    lastChecked = situation
    const { cells } = reloaded(initial, disk)
    for (const name in confirmed) expect(cells[name]).toBeGreaterThanOrEqual(confirmed[name])
    expect(Object.values(cells)).not.toContain(-1)
  }

  // Slow tabs can write over each other, which is repaired only while the loser is open.
  const canRace = tabCount > 1 && delays.length > 0
  const pages = TABS.slice(0, tabCount).map(start)

  for (const { type, tab = 0, cell, ms, fault } of actions) {
    const at = tab % tabCount
    const page = pages[at]
    if (type === 'edit') {
      const name = `${at}.${cell}`
      page.store.set((s) => s.cells[name], ++counter)
      latest[name] = page.edits[name] = counter
    } else if (type === 'flush') {
      const edits = { ...page.edits }
      const confirm = () => {
        for (const name in edits) confirmed[name] = Math.max(confirmed[name] ?? 0, edits[name])
      }
      page.saved.flush().then(confirm, () => {})
    } else if (type === 'reload') {
      if (canRace) await settle()
      page.isAlive = false
      page.saved.stop()
      for (const name in page.edits) delete latest[name]
      pages[at] = start()
    } else if (type === 'travel') {
      page.store.batch(() => page.store.set((s) => s.cells.past, -1), { origin: 'devtools' })
    } else if (type === 'share') page.store.update({ shared: ++counter })
    else if (type === 'news') window.dispatchEvent(new StorageEvent('storage', { key: 'app' }))
    else if (type === 'fault') faults.push(fault)

    await wait(ms ?? 0)
    if (!canRace) expectConfirmedOnDisk()
  }

  await settle()
  expectConfirmedOnDisk()
  const final = reloaded(initial, disk)
  expect(final.cells).toMatchObject(latest)
  for (const { store, saved } of pages) {
    const { past: _, ...cells } = store.state.cells
    expect({ ...store.state, cells }).toEqual(final)
    expect(saved.status.state).toEqual({ phase: 'ready', unsaved: false })
  }
}

test.each([1, 3])(
  'under updates, reloads and storage faults, what flush confirmed is never lost (%i open)',
  async (tabCount) => {
    const scenario = fc.record({
      tabCount: fc.constant(tabCount),
      actions: fc.array(action, { minLength: 10, maxLength: 50, size: 'max' }),
      delays: fc.array(fc.nat(60), { maxLength: 5 }),
    })
    const property = fc.asyncProperty(scenario, play).afterEach(stopAll)
    await fc.assert(property, { seed: 4, numRuns: 60 })
  },
  60_000,
)
