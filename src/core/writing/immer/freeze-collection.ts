import { freeze } from 'immer'

/** What Immer puts in place of a frozen Map's or Set's methods. It throws. */
const refuse = freeze(new Map()).set as () => never

function getOrRefuse(this: Map<unknown, unknown>, key: unknown): unknown {
  return this.has(key) ? this.get(key) : refuse()
}

const BLOCKED = Object.entries({
  set: refuse,
  add: refuse,
  delete: refuse,
  clear: refuse,
  getOrInsert: getOrRefuse,
  getOrInsertComputed: getOrRefuse,
})

/** Freezes a Map or Set. Immer's `freeze` would refuse `getOrInsert` even for a key that is there. */
export function freezeCollection(collection: object): void {
  for (const [name, value] of BLOCKED) {
    if (name in collection) Reflect.defineProperty(collection, name, { value })
  }
  Object.freeze(collection)
}
