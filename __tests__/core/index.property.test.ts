import { settle, skipCounter } from '../support/slow-page'
import fc from 'fast-check'
import { createStore, derive } from 'truth-store'
import { inProduction } from '../support/helpers'
import { allPaths, clone, read, tree, value } from '../support/random-trees'

inProduction()

const path = fc.array(fc.constantFrom('a', 'b', 'c', 0, 1, 35), { minLength: 1, maxLength: 3 })
const show = (item) =>
  JSON.stringify(item, (_, part) => (part instanceof Map || part instanceof Set ? [...part] : part))

const reads = {
  plain: (s, p) => read(s, p),
  pair: (s, p, q) => [read(s, p), { q: read(s, q) }],
  branch: (s, p, q) => (read(s, p) ? read(s, q) : s.c),
  keyed: (s, p, q) => read(s, p)[read(s, q)],
  same: (s, p, q) => read(s, p) === read(s, q),
  opened: (s, p, q) => {
    const [one, other] = [read(s, p), read(s, q)]
    return [!one.b, !other.b, one === other && s.c]
  },
  among: (s, p, q) => {
    const one = read(s, p)
    return !one.b && [...(read(s, q).values?.() ?? Object.values(read(s, q)))].includes(one) && s.c
  },
  includes: (s, p, q) => read(s, p).includes(read(s, q)),
  keys: (s, p) => Object.keys(read(s, p)),
  has: (s, p) => 'a' in read(s, p),
  size: (s, p) => read(s, p).length ?? read(s, p).size,
  spread: (s, p) => [...read(s, p)],
  filter: (s, p, q) => read(s, p).filter((item) => item !== read(s, q)),
  find: (s, p) => read(s, p).find((item) => item?.a)?.a,
  json: (s, p) => show(read(s, p)),
}

const selector = fc.tuple(fc.constantFrom(...Object.keys(reads)), path, path)
const step = fc.record({
  kind: fc.constantFrom(
    'set',
    'recipe',
    'alias',
    'remove',
    'reverse',
    'grow',
    'back',
    'batch',
    'object',
    'map',
    'merge',
  ),
  at: fc.nat(),
  from: fc.nat(),
  next: value,
  pause: fc.constantFrom(0, 0, 1, 4),
})

function apply(store, states, { kind, at, from, next }) {
  const paths = allPaths(store.state).filter(([top]) => top !== 'noise')
  const [target, source] = [paths[at % paths.length], paths[from % paths.length]]
  const edit = (recipe) =>
    store.update((s) => void recipe(read(s, target.slice(0, -1)), target.at(-1)))
  const lens = store.storeFor(target)
  if (kind === 'set') lens.replace(clone(next))
  if (kind === 'alias') lens.replace(read(store.state, source))
  if (kind === 'grow') lens.replace(Array.from({ length: 40 }, () => clone(next)))
  const many = Array.from({ length: 40 }, (_, key) => [`${key}`, clone(next)])
  if (kind === 'object') store.update({ b: Object.fromEntries(many) })
  if (kind === 'map') store.update({ b: new Map(many) })
  if (kind === 'merge' && store.state.b?.constructor === Object) {
    store.storeFor(['b']).update({ [from % 41]: clone(next) })
  }
  if (kind === 'back') store.replace(states[from % states.length])
  if (kind === 'reverse') edit((parent) => parent.reverse?.())
  if (kind === 'recipe') {
    edit((parent, key) =>
      parent instanceof Map ? parent.set(key, clone(next)) : (parent[key] = clone(next)),
    )
  }
  if (kind === 'remove' && target.length > 1) {
    edit((parent, key) => parent.splice?.(key, 1) ?? parent.delete?.(key) ?? delete parent[key])
  }
  if (kind === 'batch') {
    store.batch(() => {
      apply(store, states, { kind: 'recipe', at, from, next })
      apply(store, states, { kind: 'set', at: from, from, next })
    })
  }
}

test('random watchers always hold what running everything would give', () => {
  const counter = skipCounter()
  const selectors = fc.array(selector, { minLength: 10, maxLength: 20 })
  const steps = fc.array(step, { minLength: 10, maxLength: 25 })
  const property = fc.property(tree, selectors, steps, (initial, specs, updates) => {
    const store = createStore({ ...clone(initial), noise: 0 })
    const wide = Array.from({ length: 41 }, (_, at) => ['plain', ['a', at], []])
    wide.push(...Array.from({ length: 41 }, (_, at) => ['plain', ['b', `${at}`], []]))
    const watchers = [...specs, ...wide].map(([name, p, q], at) => {
      const select = (s) => {
        try {
          return reads[name](s, p, q)
        } catch {
          return 'threw'
        }
      }
      const watcher = { select, latest: select(store.state) }
      const hear = (latest) => (watcher.latest = latest)
      const counted = counter.count(select)
      if (at % 5 === 0) store.storeFor([]).watch(counted, hear, Object.is)
      else if (at % 5 === 1) derive([store], (s) => [counted(s)]).subscribe(([item]) => hear(item))
      else store.watch(counted, hear, Object.is)
      return watcher
    })

    const states = [store.state]
    for (const update of updates) {
      if (update.pause) settle(store, update.pause)
      counter.measure(store, watchers.length, () => apply(store, states, update))
      states.push(store.state)
      expect(watchers.map(({ latest }) => latest)).toEqual(
        watchers.map(({ select }) => select(store.state)),
      )
    }
  })
  fc.assert(property, { seed: 2, numRuns: 200 })
  expect(counter.skippedShare()).toBeGreaterThan(0.25)
})
