import { follow, splicesOf } from './splices.js'

type Field = HTMLInputElement | HTMLTextAreaElement

/** The fields whose caret is noted, with what forgets the note. */
const noted = new WeakMap<Field, { readonly value: string; forget(): void }>()

/**
 * A browser puts the caret at the end when a field's value is set. To call before a commit is
 * announced: if the render changes the focused field, its selection is put back by the same text.
 */
export function keepCaret(): void {
  const field = focusedField()
  if (!field) return
  const { value, selectionStart, selectionEnd, selectionDirection } = field
  const earlier = noted.get(field)
  // The field was rendered since, so only the earlier note knows where the caret was.
  if (earlier && earlier.value !== value) return
  earlier?.forget()

  const note = { value, forget }
  function forget(): void {
    noted.delete(field!)
    field!.removeEventListener('input', forget)
  }
  const restore = (isLastTry: boolean): void => {
    if (noted.get(field) !== note) return
    if (isLastTry || field.value !== value) forget()
    if (field.value === value) return
    const splices = splicesOf(value, field.value)
    const [start, end] = [follow(selectionStart!, splices), follow(selectionEnd!, splices)]
    field.setSelectionRange(start, end, selectionDirection ?? undefined)
  }
  noted.set(field, note)
  field.addEventListener('input', forget)
  // React and Vue render in a microtask that the commit queues, and so after the first of these.
  queueMicrotask(() => queueMicrotask(() => restore(false)))
  setTimeout(restore, 0, true)
}

function focusedField(): Field | undefined {
  let element = typeof document === 'undefined' ? null : document.activeElement
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement
  return typeof (element as Field | null)?.selectionStart === 'number'
    ? (element as Field)
    : undefined
}
