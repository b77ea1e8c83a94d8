import type { Read } from './stand-in.js'
import { EVERY, realValue } from './trace.js'

export type Method = (...args: unknown[]) => unknown

/** Runs a method that a selector called on the stand-in of an array, a Map or a Set. */
export function callMethod(
  read: Read,
  standIn: object,
  name: string,
  method: Method,
  givenArgs: unknown[],
): unknown {
  const { trace, value: container } = read
  const args = givenArgs.map(realValue)
  if (name === 'get') return read.child(args[0], method.apply(container, args))

  // `indexOf` and its kin compare by identity, which needs the real items.
  if (read.kind === 'array' && !/ndexOf$|^includes$/.test(name)) {
    if (/^(find|some|every)/.test(name)) return search(read, standIn, name, args)
    if (name === 'at' || trace.lists === 'place') return method.apply(standIn, args)
    if (readsColumns(read)) {
      const items = [...(container as unknown[])]
      if (trace.exposed?.has(EVERY)) return method.apply(items, args)
      return method.apply(
        items.map((item, at) => read.child(at, item, true)),
        args,
      )
    }
  }
  return onRealItems(read, () => method.apply(container, args))
}

/** A search stops early, so its stand-ins are made one by one, and what it finds is a place. */
function search(list: Read, standIn: object, name: string, args: unknown[]): unknown {
  // V8 goes through a frozen array many times slower than it copies one.
  const items = [...(list.value as unknown[])]
  const findsItem = name === 'find' || name === 'findLast'
  const method = items[(findsItem ? `${name}Index` : name) as never] as Method
  const [test, self] = args as [Method, unknown]
  const isByColumn = readsColumns(list)
  const areReal = list.trace.exposed?.has(EVERY)
  const run = (): unknown =>
    method.call(items, (item: unknown, at: number) =>
      isByColumn
        ? test.call(self, areReal ? item : list.child(at, item, true), at, standIn)
        : test.call(self, item, at, list.value),
    )
  const result = isByColumn ? run() : onRealItems(list, run)
  if (!findsItem) return result
  const found = items[result as number]
  return result === -1 || areReal ? found : list.child(result, found)
}

/** Whether going through this list is followed item by item. If so, that reads its length. */
function readsColumns(list: Read): boolean {
  if (list.trace.lists !== 'columns' || list.isWhole) return false
  list.child('length', (list.value as unknown[]).length)
  return true
}

function onRealItems(read: Read, task: () => unknown): unknown {
  const { trace } = read
  const wasReal = trace.isReal
  read.whole()
  trace.isReal = true
  try {
    return task()
  } finally {
    trace.isReal = wasReal
  }
}
