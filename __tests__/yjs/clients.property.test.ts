import fc from 'fast-check'
import * as Y from 'yjs'
import { client, idsOf, meet, send } from './clients'

const RUNS = { seed: 13, endOnFailure: true, numRuns: Number(process.env.RUNS ?? 100) }
const text = ['notes', 'rows.*.title']
const defaults = {
  notes: 'start',
  rows: [1, 2, 3].map((id) => ({ id, title: '', count: 0 })),
  tags: ['a', 'b'],
  groups: {},
  scores: new Map([['x', 0]]),
  seen: new Set([0]),
  any: null,
}

const step = (kinds) =>
  fc.record({ who: fc.nat(2), kind: fc.constantFrom(...kinds), x: fc.nat(99), y: fc.nat(99) })

/** Maps and Sets as lists, since their order is shared too. */
const ordered = (state) => ({ ...state, scores: [...state.scores], seen: [...state.seen] })

/**
 * Runs the steps on three clients, which hear of each other only at a `send` or `relay`. A relay
 * delivers one update, in any order and perhaps again.
 */
function play(steps, edit, before) {
  let lastId = 0
  const updates = []
  const open = (doc, more) => {
    doc.on('update', (update, origin) => origin !== 'network' && updates.push(update))
    return client(defaults, { text, doc, id: ((++lastId * 7919) % 1009) + 1, ...more })
  }
  const clients = [0, 1, 2].map((who) => open(new Y.Doc(), { before: before?.(who) }))
  const reopen = ({ doc }) => {
    const copy = new Y.Doc()
    Y.applyUpdate(copy, Y.encodeStateAsUpdate(doc))
    return copy
  }

  steps.forEach(({ who, kind, x, y }, nth) => {
    const me = clients[who]
    if (kind === 'send') send(me, clients[x % 3])
    else if (kind === 'relay')
      Y.applyUpdate(me.doc, updates.at(-1 - (x % updates.length)), 'network')
    else if (kind === 'reload') clients[who] = open(reopen(me))
    else {
      let edited
      const stop = me.store.subscribe((state) => (edited ??= state))
      me.update((s) => void edit(s, { kind, x, y, nth }))
      stop()
      // What the document makes of an edit is that edit, unless it completes one that came early.
      const isInOrder = steps.slice(0, nth).every((earlier) => earlier.kind !== 'relay')
      if (edited && isInOrder) expect(ordered(me.store.state)).toEqual(ordered(edited))
    }
  })

  meet(...clients)
  const newcomer = open(new Y.Doc())
  meet(newcomer, ...clients)
  for (const { store, errors } of clients) {
    expect(errors.filter(({ code }) => !before || code !== 'LOAD_CONFLICT')).toEqual([])
    expect(ordered(store.state)).toEqual(ordered(newcomer.store.state))
  }
  return newcomer.store.state
}

const move = (list, x, y) => list.splice(y % list.length, 0, ...list.splice(x % list.length, 1))
const insert = (list, at, item) => list.splice(at % (list.length + 1), 0, item)
const NETWORK = ['send', 'send', 'relay', 'reload']

test('three clients with partitions converge, and lose, double and revive nothing', () => {
  const kinds = ['add', 'remove', 'move', 'mark', 'type', 'title', 'tag', 'untag', 'group', 'keys']
  fc.assert(
    fc.property(fc.array(step([...kinds, ...NETWORK]), { maxLength: 60, size: 'max' }), (steps) => {
      const [rows, tags] = [new Set([1, 2, 3]), new Set(['a', 'b'])]
      const [marks, letters, titles, grouped, keys] = [[], [], [], [], []]
      const state = play(steps, (s, { kind, x, y, nth }) => {
        const row = s.rows[x % s.rows.length]
        const [name, letter] = [`n${nth}`, String.fromCharCode(0x4e00 + nth)]
        const typed = (old) => old.slice(0, y % 9) + letter + old.slice(y % 9)
        if (kind === 'add') {
          insert(s.rows, x, { id: name, title: '', count: 0 })
          rows.add(name)
        } else if (kind === 'type') {
          s.notes = typed(s.notes)
          letters.push(letter)
        } else if (kind === 'tag') {
          insert(s.tags, x, name)
          tags.add(name)
        } else if (kind === 'untag') {
          tags.delete(s.tags.splice(x % s.tags.length, 1)[0])
        } else if (kind === 'group') {
          ;(s.groups[x % 2] ??= []).push({ id: name })
          grouped.push(name)
        } else if (kind === 'keys') {
          s.scores.set(name, x)
          s.seen.add(name)
          keys.push(name)
        } else if (kind === 'remove' && row) {
          rows.delete(row.id)
          s.rows.splice(x % s.rows.length, 1)
        } else if (kind === 'move' && row) {
          move(s.rows, x, y)
        } else if (kind === 'mark' && row) {
          row[name] = true
          marks.push([row.id, name])
        } else if (kind === 'title' && row) {
          row.title = typed(row.title)
          titles.push([row.id, letter])
        }
      })

      const sorted = (items) => [...items].sort()
      const partsOf = (log, id) => log.filter(([owner]) => owner === id).map(([, part]) => part)
      expect(sorted(idsOf(state.rows))).toEqual(sorted(rows))
      for (const { id, title, count, ...rest } of state.rows) {
        expect([count, sorted(title), sorted(Object.keys(rest))]).toEqual([
          0,
          sorted(partsOf(titles, id)),
          sorted(partsOf(marks, id)),
        ])
      }
      expect(sorted(state.notes)).toEqual(sorted([...'start', ...letters]))
      expect(sorted(state.tags)).toEqual(sorted(tags))
      expect(sorted(idsOf(Object.values(state.groups).flat()))).toEqual(sorted(grouped))
      expect(sorted(state.scores.keys())).toEqual(sorted(['x', ...keys]))
      expect(sorted(state.seen)).toEqual(sorted([0, ...keys]))
    }),
    RUNS,
  )
})

const SHAPES = [
  (n) => n,
  (n) => `text ${n}`,
  () => undefined,
  (n) => new Date(n),
  (n) => [n % 3, 1],
  (n) => ['a', `${n % 2}`, 'a'],
  (n) => [{ id: n % 3, a: n }, { id: 1, b: [] }, { c: n }],
  (n) => ({ id: n % 3, [n % 2]: [[n]] }),
  (n) => ({ a: { b: n } }),
  (n) => new Map([[n % 3, { a: [] }]]),
  (n) => new Set([n % 3, 'b']),
]

/** Any edit, anywhere under `any`, with few enough keys and ids that the clients collide. */
function editAnywhere(s, { kind, x, y }) {
  const value = SHAPES[y % SHAPES.length](x)
  if (kind === 'rows') {
    const at = s.rows.findIndex((row) => row.id === x % 4)
    if (at < 0) insert(s.rows, y, { id: x % 4, title: `t${y}`, count: y })
    else if (y % 2) s.rows.splice(at, 1)
    else Object.assign(s.rows[at], { count: y, title: `${y}${s.rows[at].title.slice(1)}` })
    return
  }
  const containers = []
  const visit = (part) => {
    if (typeof part !== 'object' || !part || part instanceof Date) return
    containers.push(part)
    if (!(part instanceof Set)) (part instanceof Map ? part : Object.values(part)).forEach(visit)
  }
  visit(s.any)
  const target = containers[x % containers.length]
  const key = y % 3
  if (!target || kind === 'swap') s.any = value
  else if (Array.isArray(target)) {
    if (kind === 'delete') target.splice(y % target.length, 1)
    else if (kind === 'move') move(target, x, y)
    else if (kind === 'set' && target.length > 0) target[x % target.length] = value
    else insert(target, x, value)
  } else if (target instanceof Set) target[kind === 'delete' ? 'delete' : 'add'](key)
  else if (target instanceof Map) target[kind === 'delete' ? 'delete' : 'set'](key, value)
  else if (kind === 'delete') delete target['ab'[y % 2]]
  else target['ab'[x % 2]] = value
}

test('clients that collide in every way, also before they sync, converge on whole rows', () => {
  const kinds = ['rows', 'rows', 'swap', 'set', 'set', 'add', 'add', 'delete', 'move']
  fc.assert(
    fc.property(
      fc.array(step(kinds), { maxLength: 8 }),
      fc.array(step([...kinds, ...NETWORK]), { maxLength: 60, size: 'max' }),
      (early, steps) => {
        const before = (who) => (store) => {
          for (const edit of early) {
            if (edit.who === who) store.update((s) => void editAnywhere(s, edit))
          }
        }
        const { rows } = play(steps, editAnywhere, before)
        expect(new Set(idsOf(rows)).size).toBe(rows.length)
        for (const row of rows) expect(Object.keys(row).sort()).toEqual(['count', 'id', 'title'])
      },
    ),
    RUNS,
  )
})
