import { createStore, derive } from 'truth-store'

export type Side = 'React' | 'Vue'

export const LENGTHS = [3, 10, 30]

export const store = createStore({
  tea: 'Sencha',
  seconds: 10,
  cups: { React: 0, Vue: 0 },
})

export const summary = derive(store, ({ cups }) => {
  const total = cups.React + cups.Vue
  return `${total} ${total === 1 ? 'cup' : 'cups'}: ${cups.React} in React, ${cups.Vue} in Vue`
})

export function addCup(side: Side): void {
  store.update((s) => s.cups[side]++)
}
