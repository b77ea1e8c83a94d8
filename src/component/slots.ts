import type { Fields } from '../values/containers.js'
import type { SlotFunctions } from './define-component.js'

/** The slots that JSX filled, through `children` and `slots`, each as a function. */
export function slotsIn({ children, slots }: Fields): SlotFunctions {
  const functions = Object.create(null) as SlotFunctions
  const named = Object.entries((slots as Fields | undefined) ?? {})
  for (const [name, content] of [...named, ['default', children] as const]) {
    if (content == null || typeof content === 'boolean') continue
    functions[name] = typeof content === 'function' ? (content as () => unknown) : () => content
  }
  return functions
}
