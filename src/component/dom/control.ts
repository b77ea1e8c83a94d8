import { shallowEqual } from '../../core/index.js'
import type { Fields } from '../../values/containers.js'
import { isThenable } from '../../values/promises.js'
import { choose, chooseForReset, hasNewOptions } from './options.js'
import type { Listener } from './read-element.js'

// React and Vue each have their own idea of a controlled input, so neither is asked to control one.

interface Content {
  /** A list for a select with `multiple`. */
  readonly value: string | string[] | undefined
  readonly checked: boolean | undefined
}

/** What a form control must show. What is `undefined` is left to the user. */
export interface Control extends Content {
  /** What the markup says: the control starts with it, and a reset of its form brings it back. */
  readonly defaults: Content
}

const rendered = /* @__PURE__ */ new WeakMap<Element, Control>()
/** The promise of the handler that is still deciding on a control's last edit. */
const awaited = /* @__PURE__ */ new WeakMap<Element, unknown>()
/** In development, the text of the last edit if it was undone. */
const undone = /* @__PURE__ */ new WeakMap<Element, string>()

export function controlOf(tag: string, props: Fields): Control | undefined {
  if (tag !== 'input' && tag !== 'select' && tag !== 'textarea') return undefined
  const isList = tag === 'select' && props.multiple
  const toText = (value: unknown): string | string[] =>
    isList ? [value ?? []].flat().map(String) : String(value ?? '')
  const contentOf = (value: unknown, checked: unknown): Content => ({
    value: value === undefined ? undefined : toText(value),
    checked: checked === undefined ? undefined : Boolean(checked),
  })
  const { value, checked } = contentOf(props.value, props.checked)
  const defaults = contentOf(value ?? props.defaultValue, checked ?? props.defaultChecked)
  return { value, checked, defaults }
}

/**
 * Called after each render of the element, once its options are in place. It writes only a value that
 * has changed: a render can come between a click and its `change` event, and must not undo that click.
 */
export function showControl(element: Element, control: Control): void {
  const previous = rendered.get(element)
  rendered.set(element, control)
  keepDefaults(element, control, !previous)
  if (isSame(previous, control) && !hasNewOptions(element, control.value)) return
  if (process.env.NODE_ENV !== 'production') warnIfLate(element, control)
  write(element)
}

function isSame(a: Content | undefined, b: Content | undefined): boolean {
  return a?.checked === b?.checked && shallowEqual(a?.value, b?.value)
}

/**
 * A changed default must only affect a reset of the form. The DOM would also show it in a control whose
 * value was never set, so the first render sets the value to itself.
 */
function keepDefaults(
  element: Element,
  { value, checked, defaults }: Control,
  isFirst: boolean,
): void {
  const input = element as HTMLInputElement
  const touch = (name: 'value' | 'checked'): unknown => Reflect.set(input, name, input[name])
  if (isFirst && checked !== defaults.checked) touch('checked')
  if (value === defaults.value) return

  if (hasNewOptions(element, defaults.value)) {
    if (isFirst) choose(element, defaults.value)
    else chooseForReset(element, defaults.value)
  } else if (isFirst && element.matches('textarea, input:not([type=file])')) {
    touch('value')
  }
}

/** Makes a handler of `input` or `change` undo an edit that did not reach the state. */
export function restoringControl(listener: Listener, props: Fields): Listener {
  // A checkbox, radio or select fires `change` straight after `input`, so nothing is undone in between.
  const isLastWord = (element: Element): boolean =>
    listener.type === 'change' || !(props.onChange && isChoice(element))
  if (listener.isCapture || (listener.type !== 'input' && listener.type !== 'change'))
    return listener

  const handle = (event: Event): unknown => {
    const element = event.currentTarget as HTMLInputElement
    const before = rendered.get(element)
    let result: unknown
    // A new edit ends the wait for the last one. The `change` that follows an `input` is not new.
    if (listener.type === 'input' || !props.onInput) awaited.delete(element)
    undone.delete(element)
    try {
      return (result = listener.handle(event))
    } finally {
      // Queued after the microtask in which the framework renders what the handler changed.
      if (isLastWord(element)) queueMicrotask(() => void settle(element, before, result))
    }
  }
  return { ...listener, handle }
}

/** A handler that has left the state alone and returned a promise may yet take the edit. */
async function settle(
  element: HTMLInputElement,
  before: Content | undefined,
  result: unknown,
): Promise<void> {
  const isUntaken = isSame(before, rendered.get(element))
  if (isUntaken && isThenable(result)) {
    awaited.set(element, result)
    // The framework reports a rejection. The pause lets it render what the handler wrote last.
    await Promise.allSettled([result])
    await new Promise((resolve) => setTimeout(resolve))
    if (awaited.get(element) !== result) return
    awaited.delete(element)
  } else if (process.env.NODE_ENV !== 'production' && isUntaken && !awaited.has(element)) {
    undone.set(element, element.value)
  }
  restore(element)
}

function warnIfLate(element: Element, { value }: Content): void {
  const text = undone.get(element)
  undone.delete(element)
  if (text === undefined || text !== value || isChoice(element)) return
  console.warn(
    `truth-store: an edit of <${element.localName}> reached the state only after it had been undone, so keystrokes can be lost. Return a promise from the handler, or use defaultValue in place of value.`,
  )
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
  if (awaited.has(element)) return
  const { value, checked } = rendered.get(element) ?? {}
  const input = element as HTMLInputElement
  if (checked !== undefined) input.checked = checked
  if (value === undefined) return

  if (element.localName === 'select') choose(element, value)
  else if (!shows(input, String(value))) input.value = String(value)
}

/** Writing moves the caret, and would turn the `1.0` on the way to `1.05` back into `1`. */
function shows(input: HTMLInputElement, value: string): boolean {
  const areNumbers = input.type === 'number' && input.value !== '' && value !== ''
  return areNumbers ? Number(input.value) === Number(value) : input.value === value
}
