import type { Method, StandIn } from './stand-in.js'

/**
 * Runs `find`, `some` or one of their kin on the stand-in of a list. The callback gets what `handOut`
 * makes of each item, or else the real items. What `find` gives is what `found` makes of it.
 */
export function searchList(
  list: StandIn,
  name: string,
  [test, self]: unknown[],
  found: (index: number, item: unknown) => unknown,
  handOut?: (index: number, item: unknown) => unknown,
): unknown {
  // V8 goes through a frozen array many times slower than it copies one.
  const items = [...(list.value as unknown[])]
  const givesItem = name === 'find' || name === 'findLast'
  const method = items[(givesItem ? `${name}Index` : name) as never] as Method
  const result = handOut
    ? method.call(items, (item: unknown, at: number) =>
        (test as Method).call(self, handOut(at, item), at, list.proxy),
      )
    : list.onRealItems(() =>
        method.call(items, (item: unknown, at: number) =>
          (test as Method).call(self, item, at, list.value),
        ),
      )
  return givesItem ? found(result as number, items[result as number]) : result
}
