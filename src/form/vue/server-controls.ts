import { getCurrentInstance } from 'vue'
import { isInVapor } from '../../vue/current-component.js'
import { controlsIn, isEdited, type Control } from '../inputs/controls.js'

/** The controls in the server's HTML that the calling component may be about to hydrate for a field. */
export function serverControls(name: string): Control[] {
  const controls = serverMarkup(name).flatMap(controlsIn)
  for (const control of controls) {
    // Without this attribute, Vue takes a textarea's typed text for a hydration mismatch.
    if (control.type === 'textarea' && isEdited(control)) {
      control.setAttribute('value', control.defaultValue)
    }
  }
  return controls
}

function serverMarkup(name: string): Element[] {
  // Vapor does not tell what it is hydrating. A field ignores those of these that turn out not to be its own.
  if (isInVapor()) return Array.from(document.getElementsByName(name))
  // Only a component that is hydrating has its first node during setup. A fragment's is a comment.
  const first = getCurrentInstance()?.vnode.el as Node | null | undefined
  const markup = first?.nodeType === 1 ? (first as Element) : first?.parentElement
  return markup ? [markup] : []
}
