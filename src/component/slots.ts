import type { Fields } from '../values/containers.js'
import type { SlotFunctions } from './define-component.js'
import { isNode } from './jsx/nodes.js'

/** The slots that JSX filled, through `children` and `slots`, each as a function. */
export function slotsIn({ children, slots }: Fields): SlotFunctions {
  const functions = Object.create(null) as SlotFunctions
  const named = Object.entries((slots as Fields | undefined) ?? {})
  for (const [name, content] of [...named, ['default', children] as const]) {
    if (content == null || typeof content === 'boolean') continue
    functions[name] = (props) => {
      const result: unknown = typeof content === 'function' ? content(props) : content
      // In a list, as Vue gives it, so that the parent's node never counts as the child's root.
      return isNode(result) ? [result] : result
    }
  }
  return functions
}
