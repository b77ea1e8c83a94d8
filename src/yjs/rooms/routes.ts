import type { Lens, Store } from '../../core/index.js'
import { kindOf } from '../../values/containers.js'
import { contentsOf } from '../../values/diff/contents.js'
import { naturalStep } from '../layout/steps.js'
import { rootWithout } from '../probes.js'

/** The way from a root state to a place, on which a row goes by its id. All lenses on it have the same. */
export type Route = readonly unknown[]

export function routeOf(store: Store<unknown>): Route {
  const lens = store as Lens<unknown>
  if (!lens.root) return []
  const changed = rootWithout(lens)
  return changed === undefined ? [lens] : routeToChange(lens.root.state, changed)
}

function routeToChange(before: unknown, after: unknown): Route {
  if (after === undefined) return []
  const [children, { values }] = [childrenOf(before), contentsOf(after)]
  const at = children.findIndex(([, child], index) => !Object.is(child, values[index]))
  return at < 0 ? [] : [children[at]![0], ...routeToChange(children[at]![1], values[at])]
}

/** Whether the place of `inner` is that of `outer`, or lies inside it. */
export function isWithin(inner: Route, outer: Route): boolean {
  return outer.length <= inner.length && outer.every((key, at) => Object.is(key, inner[at]))
}

export function valueAt(value: unknown, route: Route): unknown {
  return route.reduce((outer, key) => new Map(childrenOf(outer)).get(key), value)
}

function childrenOf(value: unknown): [key: unknown, child: unknown][] {
  if (!kindOf(value)) return []
  const { keys, values } = contentsOf(value)
  return Array.from(values, (child, at) => [
    keys ? keys[at] : (naturalStep('array', at, child) ?? at),
    child,
  ])
}
