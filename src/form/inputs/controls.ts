import type { InputEvent } from './input-types.js'

/** An input, textarea or select. Each is typed as an input, whose `type` tells them apart. */
export type Control = HTMLInputElement

/** What a field last rendered into a control, and the handler that reads the control back. */
export interface Binding {
  readonly type: Kind
  readonly id: string
  readonly name: string
  readonly value?: string | string[]
  readonly checked?: boolean
  readonly onChange: (event: InputEvent) => void
}

type Kind = 'text' | 'checkbox' | 'radio' | 'select' | 'file'

const CONTROLS = 'input, textarea, select'

/** The element itself or, as a UI kit's ref is often a wrapper, the controls inside it. */
export function controlsIn(element: Element): Control[] {
  // React Native's elements take no selectors.
  if (element.matches?.(CONTROLS)) return [element as Control]
  return Array.from(element.querySelectorAll?.<Control>(CONTROLS) ?? [])
}

export function kindOfControl({ type }: Control): Kind {
  if (type.startsWith('select')) return 'select'
  return type === 'checkbox' || type === 'radio' || type === 'file' ? type : 'text'
}

function optionsOf(select: Control): HTMLOptionElement[] {
  return Array.from((select as unknown as HTMLSelectElement).options)
}

/** Whether a select shows these options. With none, a single one shows its first, or nothing. */
function shows(select: Control, isChosen: (option: HTMLOptionElement) => boolean): boolean {
  const options = optionsOf(select)
  if (select.multiple) return options.every((option) => option.selected === isChosen(option))
  const shown = options.find((option) => option.selected)
  if (!shown || isChosen(shown)) return true
  return !options.some(isChosen) && shown === options.find((option) => !option.disabled)
}

/** Whether a control holds something other than its markup says. */
export function isEdited(control: Control): boolean {
  const kind = kindOfControl(control)
  if (kind === 'select') return !shows(control, (option) => option.defaultSelected)
  if (kind === 'file') return !!control.files?.length
  if (kind === 'radio') return control.checked && !control.defaultChecked
  if (kind === 'checkbox') return control.checked !== control.defaultChecked
  if (control.value === control.defaultValue) return false
  // A browser corrects what the markup says: a blank range input holds 50, and a blank colour black.
  const untouched = control.cloneNode() as Control
  untouched.value = control.defaultValue
  return control.value !== untouched.value
}

/** Gives a function that puts back what the control holds now. */
export function remember(control: Control): () => void {
  const kind = kindOfControl(control)
  if (kind === 'select') {
    const chosen = new Set(optionsOf(control).filter((option) => option.selected))
    return () => optionsOf(control).forEach((option) => (option.selected = chosen.has(option)))
  }
  const held = kind === 'text' ? { value: control.value } : { checked: control.checked }
  return () => Object.assign(control, held)
}

export function isAsRendered(control: Control, { type, value, checked }: Binding): boolean {
  if (type === 'select') return shows(control, (option) => [value].flat().includes(option.value))
  return type === 'text' ? control.value === value : control.checked === checked
}

/** Makes what a control shows its default, which is what a reset of its `form` element goes to. */
export function keepAsDefault(control: Control): void {
  const kind = kindOfControl(control)
  if (kind === 'select') {
    for (const option of optionsOf(control)) {
      if (option.defaultSelected !== option.selected) option.defaultSelected = option.selected
    }
  } else if (kind === 'text') {
    if (control.defaultValue !== control.value) control.defaultValue = control.value
  } else if (control.defaultChecked !== control.checked) control.defaultChecked = control.checked
}

/** Shows what no prop can in every framework: a select's options, and a file input's emptiness. */
export function paintControl(control: Control, value: unknown): void {
  const held = [value ?? ''].flat()
  if (control.tagName === 'SELECT') {
    const texts = held.map(String)
    for (const option of optionsOf(control)) {
      const isChosen = texts.includes(option.value)
      if (option.selected !== isChosen && (isChosen || control.multiple)) option.selected = isChosen
    }
  } else if (Array.from(control.files ?? []).some((file) => !held.includes(file))) {
    // Emptied, it names no file that the form has dropped, and the same file can be picked again.
    control.value = ''
  }
}
