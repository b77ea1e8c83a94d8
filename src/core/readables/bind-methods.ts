import type { Fields } from '../tree/containers.js'

const methodNames = new WeakMap<object, string[]>()

function methodsOf(prototype: object): string[] {
  const parent = Object.getPrototypeOf(prototype) as object | null
  if (!parent) return []
  let names = methodNames.get(prototype)
  if (!names) {
    const own = Object.entries(Object.getOwnPropertyDescriptors(prototype))
      .filter(([name, { value }]) => name !== 'constructor' && typeof value === 'function')
      .map(([name]) => name)
    methodNames.set(prototype, (names = [...new Set([...own, ...methodsOf(parent)])]))
  }
  return names
}

/** Lets methods work detached, a subclass's too. Unlike arrow fields, they can be overridden. */
export function bindMethods(instance: object): void {
  const methods = instance as Fields
  for (const name of methodsOf(Object.getPrototypeOf(instance) as object)) {
    methods[name] = (methods[name] as () => unknown).bind(instance)
  }
}
