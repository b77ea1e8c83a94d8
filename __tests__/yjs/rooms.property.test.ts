import fc from 'fast-check'
import { createStore } from 'truth-store'
import { syncWithYjs } from 'truth-store/yjs'
import * as Y from 'yjs'
import { client, codesOf, idsOf, meet, send } from './clients'
import { copyOf, slowDown, writesTo } from './documents'

const RUNS = { seed: 19, endOnFailure: true, numRuns: Number(process.env.RUNS ?? 100) }
const ROOMS = [0, 1]
const VIEWER = 3
const text = ['notes']
const defaultsWith = (notes) => ({ notes, cards: [] })

const step = fc.record({
  who: fc.nat(VIEWER),
  kind: fc.constantFrom('type', 'type', 'type', 'add', 'remove', 'send', 'send', 'go', 'reload'),
  x: fc.nat(99),
  y: fc.nat(99),
})
const starts = fc.array(fc.constantFrom('', 'Write here', 'Notes'), { minLength: 4, maxLength: 4 })

/** A user with one store, and a document for each room that also gets updates while it is left. */
function createUser(notes, readOnly, nextId, onError) {
  const user = { writes: [] }
  user.go = (room) => {
    user.stop?.()
    user.room = room
    user.stop = syncWithYjs(user.store, user.docs[room], { text, readOnly, onError })
  }
  user.load = (docs, room) => {
    user.stop?.()
    for (const doc of docs) doc.clientID = nextId()
    user.writes.push(...docs.map(writesTo))
    Object.assign(user, { docs, store: createStore(defaultsWith(notes)) })
    user.go(room)
  }
  user.load([new Y.Doc(), new Y.Doc()], 0)
  return user
}

test('editors with differing default texts and a viewer change rooms, and nothing leaks or vanishes', () => {
  fc.assert(
    fc.property(starts, fc.array(step, { maxLength: 60, size: 'max' }), (starts, steps) => {
      slowDown()
      let lastId = 0
      const nextId = () => ((++lastId * 7919) % 1009) + 1
      const errors = []
      const onError = (error) => errors.push(error)
      const users = starts.map((notes, who) => createUser(notes, who === VIEWER, nextId, onError))
      const made = ROOMS.map(() => ({ letters: [], cards: new Set() }))
      const [typed, forgotten] = [users.map(() => []), []]

      steps.forEach(({ who, kind, x, y }, nth) => {
        const me = users[who]
        const { notes, cards } = me.store.state
        const log = who === VIEWER ? { letters: [], cards: new Set() } : made[me.room]
        if (kind === 'send') send({ doc: me.docs[y % 2] }, { doc: users[x % 4].docs[y % 2] })
        else if (kind === 'go') me.go(x % 2)
        else if (kind === 'reload') {
          // A new page cannot know what was typed on the last, should another client delete it unseen.
          forgotten.push(...typed[who])
          me.load(
            me.docs.map((doc) => copyOf(doc)),
            me.room,
          )
        } else if (kind === 'type') {
          log.letters.push(String.fromCharCode(0x4e00 + nth))
          typed[who].push(log.letters.at(-1))
          me.store.update({
            notes: notes.slice(0, x % 9) + log.letters.at(-1) + notes.slice(x % 9),
          })
        } else if (kind === 'add') {
          log.cards.add(nth)
          me.store.update({ cards: cards.toSpliced(x % (cards.length + 1), 0, { id: nth }) })
        } else if (cards.length > 0) {
          log.cards.delete(cards[x % cards.length].id)
          me.store.update({ cards: cards.toSpliced(x % cards.length, 1) })
        }
      })

      for (const room of ROOMS) {
        for (const user of users) user.go(room)
        const everyone = users.map(({ docs }) => ({ doc: docs[room] }))
        for (let round = 0; round < 3; round++) meet(...everyone)
        const doc = copyOf(everyone[0].doc)
        const { state } = client(defaultsWith(starts[0]), { text, doc, onError }).store
        for (const { store } of users) expect(store.state).toEqual(state)

        const { letters, cards } = made[room]
        const kept = [state, ...errors.map(({ cause }) => cause)].map(({ notes }) => notes).join()
        const shown = state.notes.match(/[\u4e00-\u4fff]/g) ?? []
        expect(idsOf(state.cards).sort()).toEqual([...cards].sort())
        expect(
          letters.filter((letter) => !kept.includes(letter) && !forgotten.includes(letter)),
        ).toEqual([])
        expect(letters.filter((letter) => shown.includes(letter)).sort()).toEqual(shown.sort())
      }
      expect(users[VIEWER].writes.flat()).toEqual([])
      const canClash = new Set(starts.slice(0, VIEWER)).size > 1
      expect(codesOf(errors).filter((code) => !canClash || code !== 'LOAD_CONFLICT')).toEqual([])
    }),
    RUNS,
  )
})
