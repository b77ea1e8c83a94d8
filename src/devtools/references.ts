import { isObject } from '../values/containers.js'
import { MAX_AGE } from './extension.js'

/** The values that text cannot carry, held for as long as the monitor lists a state with them. */
export interface References {
  /** A name such as `function save #k3x9f2-1`. It means nothing to another page load. */
  nameOf(value: unknown): string
  find(name: string): { readonly value: unknown } | undefined
  /** Tells that a state was sent, and so the monitor's oldest may be gone. */
  age(): void
}

export function createReferences(): References {
  const page = Math.random().toString(36).slice(2, 8)
  const byValue = new Map<unknown, { name: string; value: unknown; usedAt: number }>()
  const byName = new Map<string, { value: unknown; usedAt: number }>()
  let count = 0
  let time = 0

  return {
    nameOf(value) {
      const held = byValue.get(value) ?? { name: `${typeOf(value)} #${page}-${++count}`, value }
      const used = Object.assign(held, { usedAt: time })
      byValue.set(value, used)
      byName.set(used.name, used)
      return used.name
    },
    find(name) {
      const held = byName.get(name)
      if (held) held.usedAt = time
      return held
    },
    age() {
      time++
      for (const { name, value, usedAt } of byValue.values()) {
        if (time - usedAt <= MAX_AGE) continue
        byValue.delete(value)
        byName.delete(name)
      }
    },
  }
}

/** Whether a reference, perhaps of another page load, was made for a value of this type. */
export function isNameFor(name: string, value: unknown): boolean {
  return name.startsWith(`${typeOf(value)} #`)
}

export function typeOf(value: unknown): string {
  if (typeof value === 'function') return `function ${value.name}`.trim()
  if (!isObject(value)) return typeof value === 'symbol' ? value.toString() : typeof value
  return Object.getPrototypeOf(value)?.constructor?.name || 'object'
}
