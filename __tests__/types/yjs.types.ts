import { createStore, derive, type TruthError } from 'truth-store'
import { syncWithYjs } from 'truth-store/yjs'
import * as Y from 'yjs'
import { typeOf } from './expect-type'

interface Topic {
  title: string
  replies: Topic[]
}

interface Board {
  notes: string
  count: number
  due: Date
  owner?: { name: string | null }
  cards: { id: number; title: string; tags: string[] }[]
  byDay: Record<string, { note: string }>
  drafts: Map<number, string>
  topic: Topic
}

declare const board: Board
const store = createStore({ board })
const lens = store.storeFor((s) => s.board)
const derived = derive(store, (s) => s.board)
const doc = new Y.Doc()

typeOf(syncWithYjs(store, doc)).is<() => void>()
syncWithYjs(lens, doc, {
  name: 'board',
  text: ['notes', 'owner.name', 'cards.*.title', 'cards.*.tags.*', 'byDay.*.note', 'drafts.*'],
  validate: (state) => typeOf(state).is<unknown>() === undefined,
  onError: (error) => typeOf(error).is<TruthError>(),
})
syncWithYjs(lens, doc, { text: ['topic.replies.*.replies.*.replies.*.title'] })
syncWithYjs(lens.storeFor(['notes']), doc, { text: [''] })

syncWithYjs(lens, doc, { readOnly: true })

// @ts-expect-error It is on or off.
syncWithYjs(lens, doc, { readOnly: 'viewer' })
// @ts-expect-error A derived value cannot be written.
syncWithYjs(derived, doc)
// @ts-expect-error It takes the document, not one of its types.
syncWithYjs(lens, doc.getMap('board'))
// @ts-expect-error A number is no text.
syncWithYjs(lens, doc, { text: ['count'] })
// @ts-expect-error The field is misspelt.
syncWithYjs(lens, doc, { text: ['cards.*.titel'] })
// @ts-expect-error Rows move, so an index names none.
syncWithYjs(lens, doc, { text: ['cards.0.title'] })
// @ts-expect-error It must be synchronous.
syncWithYjs(lens, doc, { validate: () => Promise.resolve(true) })
