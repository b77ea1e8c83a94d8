/** @jest-environment jsdom */
import fc from 'fast-check'
import { memoryStorage, open, reloaded, stopAll, wait, withFakeTime } from './storages'

withFakeTime()

const TABS = [0, 1, 2]
const row = (id) => ({ id, by0: 0, by1: 0, by2: 0 })
const initial = { left: ['a', 'b', 'c'].map(row), right: [], log: ['p', 'q'] }
const rowsOf = (state) => [...state.left, ...state.right]

const action = fc.record({
  tab: fc.constantFrom(...TABS),
  type: fc.constantFrom('add', 'edit', 'edit', 'move', 'remove', 'log', 'unlog', 'flush', 'news'),
  from: fc.nat(20),
  to: fc.nat(20),
  ms: fc.nat(40),
})

/** Each tab edits a field of its own, so the last value that it gave is the right one. */
async function play(actions, delays) {
  const disk = memoryStorage()
  let calls = 0
  const slow = (act) => (key, text) =>
    new Promise((done) => setTimeout(done, delays[calls++ % delays.length])).then(() =>
      act(key, text),
    )
  const storage = delays
    ? { ...disk, getItem: slow(disk.getItem), setItem: slow(disk.setItem) }
    : disk
  const tabs = TABS.map(() => open(initial, storage))
  const tell = () => window.dispatchEvent(new StorageEvent('storage', { key: 'app' }))
  await wait(100)

  const rows = new Map(rowsOf(initial).map(({ id }) => [id, row(id)]))
  const lines = new Set(initial.log)
  const removed = new Set()
  for (const [count, { tab, type, from, to, ms }] of actions.entries()) {
    if (type === 'flush') void tabs[tab].saved.flush()
    else if (type === 'news') tell()
    tabs[tab].store.update((s) => {
      const [source, target] = [from, to].map((n) => (n % 3 === 0 ? s.right : s.left))
      const at = from % source.length
      const insert = (list, item) => list.splice(to % (list.length + 1), 0, item)
      if (type === 'add') {
        const id = `a-long-unique-id-${count}`
        insert(target, row(id))
        rows.set(id, row(id))
      } else if (type === 'log') {
        s.log.push(`line ${count}`)
        lines.add(`line ${count}`)
      } else if (type === 'unlog' && s.log.length > 1) removed.add(s.log.shift())
      else if (source.length === 0) return
      else if (type === 'edit') source[at][`by${tab}`] = rows.get(source[at].id)[`by${tab}`] = count
      else if (type === 'remove') removed.add(source.splice(at, 1)[0].id)
      else if (type === 'move') {
        const isFollowed = !delays && source[at].id.length > 1
        insert(isFollowed ? target : source, ...source.splice(at, 1))
      }
    })
    await wait(ms)
  }
  for (let round = 0; round < 8; round++) {
    tell()
    await wait(1000)
  }

  const final = reloaded(initial, disk)
  for (const { store, saved } of tabs) {
    expect([store.state, saved.status.state.unsaved]).toEqual([final, false])
  }
  const ids = rowsOf(final).map(({ id }) => id)
  expect(new Set(ids).size).toBe(ids.length)
  const backups = [...disk.texts]
    .filter(([key]) => key !== 'app')
    .map(([, app]) => reloaded(initial, memoryStorage({ app })))
  expect(tabs.some(({ codes }) => codes.length > 0)).toBe(backups.length > 0)
  // Where two tabs each emptied the log and wrote anew, one side is in a backup.
  const keptLines = [final, ...backups].flatMap(({ log }) => log)
  expect([...lines].filter((line) => !removed.has(line) && !keptLines.includes(line))).toEqual([])
  return { final, backups, rows: [...rows.values()].filter(({ id }) => !removed.has(id)), removed }
}

const actions = fc.array(action, { minLength: 10, maxLength: 40, size: 'max' })
const check = (...args) =>
  fc.assert(fc.asyncProperty(...args).afterEach(stopAll), { seed: 12, numRuns: 60 })
const byId = (rows) => rows.toSorted((a, b) => a.id.localeCompare(b.id))

test('three tabs converge on every addition, edit and removal, with no row doubled', async () => {
  await check(actions, async (all) => {
    const { final, rows, removed } = await play(all)
    expect(byId(rowsOf(final))).toEqual(byId(rows))
    expect(final.log).toEqual([...new Set(final.log)].filter((line) => !removed.has(line)))
  })
}, 60_000)

test('three tabs whose writes cross converge, and keep every row and edit, at worst in a backup', async () => {
  await check(
    actions,
    fc.array(fc.nat(60), { minLength: 1, maxLength: 5 }),
    async (all, delays) => {
      const { final, backups, rows } = await play(all, delays)
      const kept = [final, ...backups].flatMap(rowsOf)
      for (const { id, ...fields } of rows) {
        expect(rowsOf(final)).toContainEqual(expect.objectContaining({ id }))
        for (const [name, value] of Object.entries(fields)) {
          expect(kept).toContainEqual(expect.objectContaining({ id, [name]: value }))
        }
      }
    },
  )
}, 60_000)
