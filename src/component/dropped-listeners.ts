import type { Fields } from '../values/containers.js'
import { camelCase } from './camel-case.js'
import type { Blueprint } from './define-component.js'
import { emittedEvents } from './emitted-events.js'

// Development only: the callers' checks of NODE_ENV keep this file out of production bundles.

/** The listeners that each definition was checked for, so that a list of 1,000 rows warns once. */
const checked = /* @__PURE__ */ new WeakMap<Blueprint, Set<string>>()

/** Warns of each listener in `given` that is no prop, and is for an event that is never emitted. */
export function warnOfDroppedListeners(blueprint: Blueprint, given: Fields): void {
  const names = checked.get(blueprint) ?? new Set()
  checked.set(blueprint, names)
  for (const [name, value] of Object.entries(given)) {
    // Vue makes a list of two listeners for one event.
    const isListener = /^on./.test(name) && [value].flat().some((one) => typeof one === 'function')
    if (!isListener || names.has(name) || Object.hasOwn(blueprint.props, name)) continue
    names.add(name)
    if (emittedEvents(blueprint)?.some((event) => hears(name, event)) ?? true) continue
    console.warn(
      `truth-store: ${blueprint.name} never calls ${name}: it emits no such event, and listeners do not fall through to its root element. Emit the event in ${blueprint.name}, or listen on an element around it.`,
    )
  }
}

/** Vue spells `@done.once` as `onDoneOnce`. */
function hears(listener: string, event: string): boolean {
  const name = camelCase(`on-${event}`)
  return [name, `${name}Once`].includes(camelCase(listener))
}
