import fc from 'fast-check'
import { createStore } from 'truth-store'
import { allPaths, clone, read, tree, value } from '../support/random-trees'

const write = (parent, key, child) =>
  parent instanceof Map ? parent.set(key, child) : (parent[key] = child)
const isPlain = (item) => item?.constructor === Object

/** Each form does to a lens what `write` does to the model. */
const forms = {
  set: (lens, path, next) => lens.set((s) => read(s, path), next),
  setter: (lens, path, next) =>
    lens.update(
      (s) => read(s, path),
      (_old) => next,
    ),
  replace: (lens, path, next) => lens.storeFor(path).replace(next),
  recipe: (lens, path, next) =>
    lens.update((s) => void write(read(s, path.slice(0, -1)), path.at(-1), next)),
  draftSetter: (lens, path, next) =>
    lens.update(
      (s) => read(s, path.slice(0, -1)),
      (parent) => void write(parent, path.at(-1), next),
    ),
  merge(lens, path, next) {
    const parent = path.slice(0, -1)
    if (!isPlain(read(lens.state, parent))) return forms.set(lens, path, next)
    lens.updaterFor(parent)({ [path.at(-1)]: next })
  },
}

const step = fc.record({
  form: fc.constantFrom(...Object.keys(forms)),
  wrap: fc.constantFrom('plain', 'plain', 'plain', 'batch', 'failed batch', 'reset', 'reverse'),
  place: fc.nat(),
  cuts: fc.array(fc.record({ at: fc.nat(), bySelector: fc.boolean() }), { maxLength: 3 }),
  next: value,
})

/** Spends a random front part of `path` on a chain of lenses. */
function lensFor(store, path, cuts) {
  let [lens, rest] = [store, path]
  for (const { at, bySelector } of cuts) {
    const front = rest.slice(0, at % rest.length)
    lens = lens.storeFor(bySelector ? (s) => read(s, front) : front)
    rest = rest.slice(front.length)
  }
  return [lens, rest]
}

test('random updates through random lenses agree with a clone-and-edit model', () => {
  const property = fc.property(tree, fc.array(step, { maxLength: 15 }), (initial, steps) => {
    const store = createStore(clone(initial))
    let model = clone(initial)
    const snapshots = []

    for (const { form, wrap, place, cuts, next } of steps) {
      const before = store.state
      snapshots.push([before, clone(model)])
      const paths = allPaths(model)
      const path = paths[place % paths.length]
      const [lens, rest] = lensFor(store, path, cuts)
      const update = () => forms[form](lens, rest, clone(next))

      if (wrap === 'reset') {
        store.reset()
        model = clone(initial)
      } else if (wrap === 'failed batch') {
        expect(() => lens.batch(() => [update(), null.fail])).toThrow(TypeError)
        expect(store.state).toBe(before)
      } else if (wrap === 'reverse' && Array.isArray(read(model, path))) {
        lens.update((s) => void read(s, rest).reverse())
        read(model, path).reverse()
      } else {
        if (wrap === 'batch') lens.batch(update)
        else update()
        write(read(model, path.slice(0, -1)), path.at(-1), clone(next))
      }

      expect(store.state).toEqual(model)
      expect(allPaths(model).filter((at) => !Object.isFrozen(read(store.state, at)))).toEqual([])
      const isAside = (other) => other.some((key, at) => at < path.length && key !== path[at])
      for (const other of wrap === 'reset' ? [] : paths.filter(isAside)) {
        expect(read(store.state, other)).toBe(read(before, other))
      }
    }
    for (const [snapshot, expected] of snapshots) expect(snapshot).toEqual(expected)
  })
  fc.assert(property, { seed: 1, numRuns: 200 })
})
