import type { Store } from 'truth-store'

export const STAGES = ['To do', 'Doing', 'Done'] as const

export interface Card {
  id: string
  title: string
  /** A field, not a list per stage: a card that two people move at once stays one card. */
  stage: (typeof STAGES)[number]
}

export interface Board {
  notes: string
  cards: Card[]
}

export const defaults: Board = {
  notes: 'Launch is on Friday.',
  cards: [
    { id: 'post', title: 'Write the announcement', stage: 'To do' },
    { id: 'shots', title: 'Take screenshots', stage: 'Doing' },
    { id: 'name', title: 'Choose a name', stage: 'Done' },
  ],
}

export function addCard(board: Store<Board>, title: string): void {
  // `crypto.randomUUID` is missing on a page that a phone opens over plain HTTP.
  const id = crypto.getRandomValues(new Uint32Array(2)).join('-')
  board.update((s) => void s.cards.push({ id, title, stage: 'To do' }))
}

export function removeCard(board: Store<Board>, id: string): void {
  board.update((s) => void (s.cards = s.cards.filter((card) => card.id !== id)))
}

/** The first card goes to the end. */
export function moveUp(board: Store<Board>, id: string): void {
  board.update(({ cards }) => {
    const at = cards.findIndex((card) => card.id === id)
    const moved = cards.splice(at, 1)
    cards.splice(at > 0 ? at - 1 : cards.length, 0, ...moved)
  })
}
