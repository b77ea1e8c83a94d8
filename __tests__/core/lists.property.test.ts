import { page, settle, skipCounter } from '../support/slow-page'
import fc from 'fast-check'
import { produce } from 'immer'
import isEqual from 'lodash/isEqual'
import { uniq } from 'ramda'
import { byId, createStore, deepEqual, derive } from 'truth-store'
import { inProduction } from '../support/helpers'

inProduction()

const inners = (s) => s.rows.map((t) => t.inner).filter((inner) => inner.n >= 0)

/** Each takes a small number, a row of the first state, and the store. */
const selectors = {
  find: (n) => (s) => s.rows.find((t) => t.id === n),
  findField: (n) => (s) => s.rows.find((t) => t.id === n)?.n,
  findPresent: (n) => (s) => !!s.rows.find((t) => t.n === n),
  findLast: (n) => (s) => s.rows.findLast((t) => t.n === n)?.inner,
  findIndex: (n) => (s) => s.rows.findIndex((t) => t.done && t.n === n),
  some: (n) => (s) => s.rows.some((t) => t.inner?.n === n),
  every: (n) => (s) => s.rows.every((t) => (t.done ? t.n >= n : t.id >= 0)),
  map: () => (s) => s.rows.map((t) => t.id),
  objects: () => (s) => s.rows.map((t) => ({ n: t.n, inner: t.inner })),
  filter: () => (s) => s.rows.filter((t) => t.done),
  count: () => (s) => s.rows.filter((t) => !t.done).length,
  present: () => (s) => s.rows.filter((t) => t.inner).length,
  chain: (n) => (s) => s.rows.filter((t) => t.n > n).map((t) => t.inner?.n),
  first: () => (s) => s.rows.filter((t) => t.done)[0]?.n,
  reduce: () => (s) => s.rows.reduce((sum, t) => sum + t.n, 0),
  largest: () => (s) => s.rows.reduce((a, b) => (b.n > a.n ? b : a)),
  flatMap: () => (s) => s.rows.flatMap((t) => t.tags),
  nested: (n) => (s) => s.rows.filter((t) => t.tags.some((tag) => tag.id === n)).length,
  sorted: () => (s) => [...s.rows].sort((a, b) => a.n - b.n).map((t) => t.id),
  slice: (n) => (s) => s.rows.slice(n).map((t) => t.n),
  at: (n) => (s) => s.rows.at(-n)?.n,
  loop: (n) => (s) => {
    for (const t of s.rows) if (t.n === n) return t.id
  },
  index: (n) => (s) => s.rows.map((t, at) => (at === n ? t.n : at)),
  indexOnly: (n) => (s) => s.rows.find((_, at) => at === n)?.n,
  array: () => (s) => s.rows.filter((t, at, all) => t.n > all[at - 1]?.n).length,
  arrayInSearch: () => (s) => s.rows.some((t, at, all) => t.id === all[at + 1]?.n),
  absent: () => (s) => s.rows.map((t) => t.extra),
  has: () => (s) => s.rows.filter((t) => 'extra' in t).length,
  spread: () => (s) => s.rows.map((t) => ({ ...t })),
  stringify: (n) => (s) => s.rows.filter((t) => t.id > n).map((t) => JSON.stringify(t)),
  outside: () => (s) => s.rows.filter((t) => t.n === s.picked.n).length,
  picked: () => (s) => s.rows.findIndex((t) => t === s.picked),
  pickedAndRead:
    () =>
    ({ rows, picked }) =>
      rows.map((t) => t.id + picked.id + (t === picked ? 10 : 0)),
  guarded:
    () =>
    ({ rows, picked }) =>
      rows.filter((t) => t.id + picked.id >= 0 && t === picked && t.done).length,
  pickedInSearch: () => (s) =>
    s.rows.some((t) => {
      const { picked } = s
      return t.id + picked.id >= 0 && t === picked && s.rows[0].done
    }),
  innerInSearch:
    () =>
    ({ rows, picked: { inner } }) =>
      rows.findIndex((t) => inner.n >= 0 && t.inner === inner && t.done),
  sameN: () => (s) => s.rows.some((t) => s.rows.some((u) => t.n === u.n && t !== u)),
  sortedByOther: () => (s) =>
    [...s.rows].sort((a, b) => byId(s.rows, a.n)?.n - byId(s.rows, b.n)?.n).map((t) => t.id),
  others: (n) => (s) => {
    const found = s.rows.find((t) => t.id === n)
    return s.rows.filter((t) => t.done && t !== found).length
  },
  twins: () => (s) =>
    s.rows.filter((t, at) => t.id >= 0 && s.rows.findIndex((u) => u.id >= 0 && u === t) < at)
      .length,
  unique: () => (s) => new Set(s.rows.filter((t) => t.id >= 0)).size,
  cached: () => {
    const cache = new WeakMap()
    return (s) => s.rows.map((t) => cache.get(t) ?? cache.set(t, `${t.done ? t.n : t.id}`).get(t))
  },
  byId: (n) => (s) => byId(s.rows, n),
  byIdField: (n) => (s) => byId(s.rows, n)?.inner?.n,
  byIdPresent: (n) => (s) => !!byId(s.rows, n),
  byIdPicked: () => (s) => byId(s.rows, s.picked.id)?.n,
  byIdNested: (n) => (s) => s.rows.map((t) => byId(t.tags, n)?.n),
  byIdOfFilter: (n) => (s) =>
    byId(
      s.rows.filter((t) => t.done),
      n,
    )?.n,
  alike: () => (s) => inners(s).every((one, _, all) => deepEqual(one, all[0])),
  alikeByLodash: () => (s) => inners(s).every((one, _, all) => isEqual(one, all[0])),
  uniqueByRamda: () => (s) => uniq(inners(s)).length,
  throughStore: (n, _, store) => (s) => s.picked.n + store.state.rows[n]?.n,
  byIdForEach: () => (s) => s.rows.map((t) => byId(s.rows, t.n)?.done),
}

/** An object from outside the state is a variable like any other, so these may be late. */
const withSavedRow = {
  saved: (_, saved) => (s) => s.rows.some((t) => t === saved),
  savedAndRead: (_, saved) => (s) => s.rows.map((t) => t.id + (t === saved && s.picked.n)),
  notes: (_, saved) => {
    const notes = new WeakMap([[saved, 'noted']])
    return (s) => s.rows.map((t) => t.id + (notes.get(t) ?? ''))
  },
}

const small = fc.nat(3)
const tag = fc.record({ id: small, n: small })
const row = fc.record(
  {
    id: small,
    n: small,
    done: fc.boolean(),
    tags: fc.array(tag, { maxLength: 2 }),
    inner: fc.record({ n: small }),
  },
  { requiredKeys: ['id', 'n', 'done', 'tags'] },
)
const clone = (value) => JSON.parse(JSON.stringify(value))

const recipe = (edit) => (store, step) =>
  store.update((s) => void (s.rows[step.at] && edit(s, s.rows[step.at], step)))

const edits = {
  n: recipe((_, t, { n }) => (t.n = n)),
  id: recipe((_, t, { n }) => (t.id = n)),
  toggle: recipe((_, t) => (t.done = !t.done)),
  inner: recipe((_, t, { n }) => (n ? (t.inner = { n }) : delete t.inner)),
  extra: recipe((_, t, { n }) => (n ? (t.extra = n - 1 || undefined) : delete t.extra)),
  tag: recipe((_, t, { n }) => (t.tags[0] ? (t.tags[0].n = n) : t.tags.push({ id: n, n }))),
  remove: recipe((s, _, { at }) => s.rows.splice(at, 1)),
  pick: recipe((s, t) => (s.picked = t)),
  editAndPick: recipe((s, t, { n }) => (s.picked = Object.assign(t, { n }))),
  twin: recipe((s, t, { n }) => (s.rows[n % s.rows.length] = t)),
  share: recipe((s, t) => s.rows.forEach((other) => other && (other.inner = t.inner))),
  tint: recipe((_, t, { n }) => t.inner && (t.inner.tint = n)),
  reduced: (store, { at, n }) =>
    store.replace(produce(store.state, (s) => void (s.rows[at] && (s.rows[at].n = n)))),
  nothingThere: recipe((s, _, { at, n }) => n === 0 && (s.rows[at] = null)),
  insert: (store, { at, fresh }) => store.update((s) => void s.rows.splice(at, 0, clone(fresh))),
  sort: (store) => store.update((s) => void s.rows.sort((a, b) => a?.n - b?.n)),
  reverse: (store) => store.update({ rows: store.state.rows.toReversed() }),
  place: (store, { at, fresh }) =>
    store.set((s) => s.rows[Math.min(at, s.rows.length)], clone(fresh)),
  copy: (store) => store.update({ rows: clone(store.state.rows.filter(Boolean)) }),
  restoreRow: (store, { at }) =>
    store.set((s) => s.rows[Math.min(at, s.rows.length)], store.getInitialState().rows[0]),
  back: (store, { at }, states) => store.replace(states.at(-at % states.length)),
  batch: (store, step) =>
    store.batch(() => ['toggle', 'n', 'pick'].map((name) => edits[name](store, step))),
}

test('watchers of lists always hold what running everything would give', () => {
  const counter = skipCounter()
  const step = fc.record({
    name: fc.constantFrom(...Object.keys(edits)),
    at: small,
    n: small,
    fresh: row,
    pause: fc.constantFrom(0, 1, 2, 5),
  })
  const rows = fc.array(row, { minLength: 1, maxLength: 5 })
  const specs = fc.array(fc.tuple(fc.constantFrom(...Object.keys(selectors)), small), {
    minLength: 6,
    maxLength: 8,
  })
  const steps = fc.array(step, { minLength: 10, maxLength: 20 })

  const property = fc.property(rows, row, specs, steps, (first, picked, chosen, updates) => {
    const store = createStore({ noise: 0, rows: clone(first), picked: clone(picked) })
    const saved = store.state.rows[0]
    const watchers = chosen.map(([name, n], at) => {
      const guard = (select) => (s) => {
        try {
          return select(s)
        } catch {
          return 'threw'
        }
      }
      const [select, reference] = [0, 1].map(() => guard(selectors[name](n, saved, store)))
      const watcher = { name, reference, latest: select(store.state) }
      const hear = (latest) => (watcher.latest = latest)
      const counted = counter.count(select)
      if (at % 2) store.storeFor([]).watch(counted, hear, Object.is)
      else derive(store, (s) => [counted(s)]).subscribe(([value]) => hear(value))
      return watcher
    })

    const states = [store.state]
    for (const update of updates) {
      if (update.pause) settle(store, update.pause)
      counter.measure(store, watchers.length, () => edits[update.name](store, update, states))
      states.push(store.state)
      const show = (read) => watchers.map((one) => `${one.name} ${JSON.stringify(read(one))}`)
      expect(show(({ latest }) => latest)).toEqual(show(({ reference }) => reference(store.state)))
    }
  })
  fc.assert(property, { seed: 10, numRuns: 300 })
  expect(counter.skippedShare()).toBeGreaterThan(0.15)
})

test('selectors that also read a variable are right once the page has been idle', () => {
  const all = { ...selectors, ...withSavedRow }
  const pure = Object.keys(all).filter((name) => name !== 'throughStore')
  const step = fc.record({
    name: fc.constantFrom(...Object.keys(edits)),
    at: small,
    n: small,
    fresh: row,
    outside: fc.nat(1),
  })
  const names = fc.array(fc.constantFrom(...pure), { minLength: 6, maxLength: 8 })
  const rows = fc.array(row, { minLength: 1, maxLength: 5 })
  let lateOnes = 0

  const property = fc.property(rows, row, names, fc.array(step), (first, picked, chosen, steps) => {
    const store = createStore({ noise: 0, rows: clone(first), picked: clone(picked) })
    let outside = 0
    const watchers = chosen.map((name) => {
      const pick = all[name](1, store.state.rows[0])
      const select = (s) => {
        try {
          return [outside, pick(s)]
        } catch {
          return [outside]
        }
      }
      const watcher = { select, latest: select(store.state), timesLate: 0 }
      return Object.assign(watcher, {
        stop: store.watch(select, (value) => (watcher.latest = value)),
      })
    })
    const isStale = ({ select, latest }) => !isEqual(latest, select(store.state))

    settle(store)
    for (const one of steps) {
      outside = one.outside
      edits[one.name](store, one, [store.state])
      store.update((s) => s.noise++)
      for (const watcher of watchers.filter(isStale)) lateOnes += ++watcher.timesLate
      page.idle()
      expect(watchers.filter((watcher) => isStale(watcher) || watcher.timesLate > 1)).toEqual([])
    }
    for (const { stop } of watchers) stop()
  })
  fc.assert(property, { seed: 11, numRuns: 100 })
  expect(lateOnes).toBeGreaterThan(50)
})
