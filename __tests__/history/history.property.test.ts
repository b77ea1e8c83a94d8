import fc from 'fast-check'
import { applyPatch } from 'fast-json-patch'
import { createStore } from 'truth-store'
import { createHistory, record, replay } from 'truth-store/history'
import { clone, tree, value } from '../support/random-trees'
import { applyEdit, editsOf, fromAnotherTab, json, spell } from './random-edits'

const check = (...args) => fc.assert(fc.property(...args), { seed: 6902, numRuns: 200 })
const commitsOf = (values) => fc.array(editsOf(values), { maxLength: 8 })
const jsonTree = fc.record({ a: json, b: json, c: json }, { noNullPrototype: true })
const commit = (store, edits, change) =>
  store.batch(() => edits.forEach((edit) => applyEdit(store, edit)), change)

test.each([
  ['JSON', jsonTree, json],
  ['Maps and Sets', tree, value],
])('undoing all and redoing all restores every state, in order of keys: %s', (_, trees, values) => {
  check(trees, commitsOf(values), (initial, commits) => {
    const store = createStore(clone(initial))
    const history = createHistory(store)
    const states = [spell(store.state)]
    for (const edits of commits) {
      commit(store, edits)
      if (spell(store.state) !== states.at(-1)) states.push(spell(store.state))
    }
    const walk = (move, flag) => {
      const seen = [spell(store.state)]
      while (history.status.state[flag]) {
        move()
        // Swapping two rows of equal contents is a step that no spelling shows.
        if (spell(store.state) !== seen.at(-1)) seen.push(spell(store.state))
      }
      return seen
    }
    expect(walk(history.undo, 'canUndo')).toEqual(states.toReversed())
    expect(walk(history.redo, 'canRedo')).toEqual(states)
  })
})

test('an independent implementation of RFC 6902 gets each state from the patches', () => {
  check(jsonTree, commitsOf(json), (initial, commits) => {
    const store = createStore(clone(initial))
    const log = record(store)
    let document = clone(initial)
    for (const edits of commits) {
      const count = log.entries.length
      commit(store, edits)
      for (const { patches } of JSON.parse(JSON.stringify(log.entries.slice(count)))) {
        document = applyPatch(document, patches, true).newDocument
      }
      expect(document).toEqual(store.state)
    }
  })
})

test('any two lists are one entry apart, for both implementations', () => {
  const list = fc.array(fc.nat(12), { maxLength: 30, size: 'max' })
  check(list, list, fc.boolean(), (before, after, isUnique) => {
    const [from, to] = [before, after].map((items) => (isUnique ? [...new Set(items)] : [...items]))
    const store = createStore(from)
    const log = record(store)
    store.replace(to)
    expect(applyPatch([...from], clone(log.entries[0].patches), true).newDocument).toEqual(to)
    expect(replay(from, log.entries)).toEqual(to)
  })
})

test.each([
  ['JSON', jsonTree, json],
  ['Maps and Sets', tree, value],
])('a bounded log replays to every state that it covers: %s', (_, trees, values) => {
  check(trees, commitsOf(values), fc.nat(9), (initial, commits, limit) => {
    const store = createStore(clone(initial))
    const log = record(store, { limit })
    const states = [spell(store.state)]
    store.subscribe((state) => states.push(spell(state)))
    commits.forEach((edits) => commit(store, edits))
    const covered = states.slice(-limit - 1)
    expect(covered.map((_, count) => spell(replay(log.initial, log.entries, count)))).toEqual(
      covered,
    )
  })
})

test('undoing all leaves exactly what another tab did to the same list', () => {
  const action = fc.record({
    isRemote: fc.boolean(),
    kind: fc.constantFrom('add', 'remove', 'edit', 'move'),
    at: fc.nat(),
    to: fc.nat(),
  })
  const actions = fc.array(action, { maxLength: 14, size: 'max' })
  check(actions, fc.constantFrom('id', 'title'), (all, name) => {
    const row = (id) => ({ [name]: id, mine: false, theirs: false })
    const ids = ['a', 'b', 'c', 'd']
    const store = createStore({ rows: ids.map(row) })
    const history = createHistory(store)
    const expected = new Map(ids.map((id) => [id, row(id)]))

    all.forEach(({ isRemote, kind, at, to }, nth) => {
      const edit = ({ rows }) => {
        const index = at % rows.length
        if (kind === 'add' || rows.length === 0) {
          rows.splice(to % (rows.length + 1), 0, row(`new${nth}`))
          if (isRemote) expected.set(`new${nth}`, row(`new${nth}`))
        } else if (kind === 'move') {
          rows.splice(to % rows.length, 0, ...rows.splice(index, 1))
        } else if (kind === 'remove') {
          const [gone] = rows.splice(index, 1)
          if (isRemote) expected.delete(gone[name])
        } else if (isRemote) {
          rows[index].theirs = true
          expected.set(rows[index][name], { ...row(rows[index][name]), theirs: true })
        } else {
          rows[index].mine = !rows[index].mine
        }
      }
      if (isRemote) fromAnotherTab(store, edit)
      else store.update(edit)
    })

    while (history.status.state.canUndo) history.undo()
    const byName = (a, b) => a[name].localeCompare(b[name])
    expect(store.state.rows.toSorted(byName)).toEqual([...expected.values()].sort(byName))
  })
})

test('redo takes back an undo, whatever other tabs did before it', () => {
  const commits = fc.array(fc.tuple(editsOf(value), fc.boolean()), { maxLength: 8 })
  check(tree, commits, (initial, all) => {
    const store = createStore(clone(initial))
    const history = createHistory(store)
    for (const [edits, isRemote] of all) commit(store, edits, isRemote ? { origin: 'persist' } : {})
    const last = spell(store.state)
    while (history.status.state.canUndo) history.undo()
    while (history.status.state.canRedo) history.redo()
    expect(spell(store.state)).toBe(last)
  })
})

test('calls made in a listener or a batch end as they would outside', () => {
  const calls = fc.array(fc.constantFrom('edit', 'remote', 'undo', 'redo', 'clear'), {
    maxLength: 12,
    size: 'max',
  })
  const run = (all, wrap) => {
    const store = createStore({ edits: 0, remote: 0 })
    const history = createHistory(store)
    store.update({ edits: -1 })
    store.update({ edits: -2 })
    const call = (name, nth) => {
      if (name === 'edit') store.update({ edits: nth + 1 })
      else if (name !== 'remote') history[name]()
      else store.batch(() => store.update({ remote: nth + 1 }), { origin: 'persist' })
    }
    wrap(store, () => all.forEach(call))
    const states = [store.state, history.status.state]
    while (history.status.state.canUndo) states.push((history.undo(), store.state))
    return states
  }
  const directly = (_, task) => task()
  const inListener = (_, task) => {
    const other = createStore(0)
    other.subscribe(task)
    other.replace(1)
  }
  check(calls, (all) => {
    expect(run(all, inListener)).toEqual(run(all, directly))
    // A batch has one origin, and its updates are one step.
    const local = all.filter((name, at) => name !== 'remote' && (name !== 'edit' || at % 3 === 0))
    const apart = local.filter((name, at) => name !== 'edit' || local[at - 1] !== 'edit')
    expect(run(apart, (store, task) => store.batch(task))).toEqual(run(apart, directly))
  })
})
