import { shallowEqual } from '../../core/index.js'
import type { Fields } from '../../values/containers.js'
import type { Listener } from './read-element.js'

// React and Vue each have their own idea of a controlled input, so neither is asked to control one.

/** What a form control must show. What is `undefined` is left to the user. */
export interface Control {
  /** A list for a select with `multiple`. */
  readonly value: string | string[] | undefined
  readonly checked: boolean | undefined
}

const rendered = /* @__PURE__ */ new WeakMap<Element, Control>()

export function controlOf(tag: string, { value, checked, multiple }: Fields): Control | undefined {
  if (tag !== 'input' && tag !== 'select' && tag !== 'textarea') return undefined
  const isList = tag === 'select' && multiple
  const toText = (): string | string[] =>
    isList ? [value ?? []].flat().map(String) : String(value ?? '')
  return {
    value: value === undefined ? undefined : toText(),
    checked: checked === undefined ? undefined : Boolean(checked),
  }
}

/**
 * Called after each render of the element, when its options are in place too. It writes only news:
 * a render can come between a click and its `change`, and must not undo the edit unheard.
 */
export function showControl(element: Element, control: Control): void {
  const previous = rendered.get(element)
  rendered.set(element, control)
  const isSame =
    previous?.checked === control.checked && shallowEqual(previous?.value, control.value)
  if (!isSame || hasNewOptions(element, control)) write(element)
}

/** `write` marks the chosen options with `defaultSelected`, which the user cannot change. */
function hasNewOptions(element: Element, { value }: Control): boolean {
  if (element.localName !== 'select' || value === undefined) return false
  const chosen = [value].flat()
  const options = Array.from((element as HTMLSelectElement).options)
  return options.some((option) => option.defaultSelected !== chosen.includes(option.value))
}

/** Makes a handler of `input` or `change` undo an edit that did not reach the state. */
export function restoringControl(listener: Listener, props: Fields): Listener {
  // A choice fires `change` straight after `input`, and its handler must still see the choice.
  const isLastWord = (element: Element): boolean =>
    listener.type === 'change' || !(props.onChange && isChoice(element))
  if (listener.type !== 'input' && listener.type !== 'change') return listener

  const handle = (event: Event): unknown => {
    const element = event.currentTarget as HTMLInputElement
    try {
      return listener.handle(event)
    } finally {
      // Behind the microtask in which the framework renders what the handler changed.
      if (!listener.isCapture && isLastWord(element)) queueMicrotask(() => restore(element))
    }
  }
  return { ...listener, handle }
}

function isChoice(element: Element): boolean {
  return element.matches('select, [type=checkbox], [type=radio]')
}

function restore(element: HTMLInputElement): void {
  if (element.type !== 'radio') return write(element)
  // Checking one radio button has unchecked another.
  const root = element.getRootNode() as ParentNode
  root.querySelectorAll('input[type=radio]').forEach(write)
}

function write(element: Element): void {
  const { value, checked } = rendered.get(element) ?? {}
  const input = element as HTMLInputElement
  if (checked !== undefined) input.checked = checked
  if (value === undefined) return

  if (element.localName === 'select') {
    const select = element as HTMLSelectElement
    const chosen = [value].flat()
    for (const option of Array.from(select.options)) {
      option.selected = option.defaultSelected = chosen.includes(option.value)
    }
  } else if (!shows(input, String(value))) {
    input.value = String(value)
  }
}

/** Writing moves the caret, and would turn the `1.0` on the way to `1.05` back into `1`. */
function shows(input: HTMLInputElement, value: string): boolean {
  const areNumbers = input.type === 'number' && input.value !== '' && value !== ''
  return areNumbers ? Number(input.value) === Number(value) : input.value === value
}
