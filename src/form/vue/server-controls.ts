import { getCurrentInstance } from 'vue'
import { controlsIn, isEdited, type Control } from '../inputs/controls.js'

/** The controls in the server's HTML that the calling component is about to hydrate, if it is. */
export function serverControls(): Control[] {
  // Only a component that is hydrating has its first node during setup. A fragment's is a comment.
  const first = getCurrentInstance()?.vnode.el as Node | null | undefined
  const markup = first?.nodeType === 1 ? (first as Element) : first?.parentElement
  const controls = markup ? controlsIn(markup) : []
  for (const control of controls) {
    // Without this attribute, Vue takes a textarea's typed text for a hydration mismatch.
    if (control.type === 'textarea' && isEdited(control)) {
      control.setAttribute('value', control.defaultValue)
    }
  }
  return controls
}
