import type { Fields } from '../../values/containers.js'

/** Lets methods work detached, a subclass's too. Unlike arrow fields, they can be overridden. */
export function bindMethods(
  instance: object,
  prototype: object = Object.getPrototypeOf(instance),
): void {
  if (prototype === Object.prototype) return
  // Base classes first, so that an override is bound last.
  bindMethods(instance, Object.getPrototypeOf(prototype))
  for (const name of Object.getOwnPropertyNames(prototype)) {
    const method: unknown = Object.getOwnPropertyDescriptor(prototype, name)?.value
    if (name !== 'constructor' && typeof method === 'function') {
      ;(instance as Fields)[name] = method.bind(instance)
    }
  }
}
