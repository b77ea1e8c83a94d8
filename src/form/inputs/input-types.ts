import type { FieldSettings, FieldState, Rules } from '../types.js'

/**
 * What `useField` takes: modifiers for typed text, and rules and settings of the input's own.
 *
 * @example
 * const price: FieldOptions<number | undefined> = { number: true, locale: 'de', rules: [min(0)] }
 */
export interface FieldOptions<T = unknown, Values = unknown> extends FieldSettings {
  /** Stores text without the spaces around it. */
  trim?: boolean
  /** Stores a number, or `undefined` for blank or unreadable text. */
  number?: boolean
  /** Stores text on blur, Enter or submit, rather than on each keystroke. */
  lazy?: boolean
  /** Rules that hold for as long as the input is mounted. */
  rules?: Rules<T, Values>
}

/** As much of a React or DOM event as the inputs read. */
export type InputEvent = Parameters<Handler>[0]

type Handler = (event: { target: unknown; key?: string }) => void

/** What a framework calls the events of a text input. */
export interface EventNames {
  readonly edit: string
  readonly keyDown: string
  readonly compositionStart: string
  readonly compositionEnd: string
}

// Type aliases, since Vue's `h` takes no interface as props.
type SharedProps = {
  id: string
  name: string
  ref: (element: unknown) => void
  'aria-invalid': boolean
  'aria-describedby': string | undefined
  onFocus: () => void
  onBlur: () => void
}

type ChoiceProps = SharedProps & { onChange: Handler }

type TextProps<Names extends string> = SharedProps &
  Record<Names, Handler> & { value: string; inputMode?: 'decimal' }

/** A field's state, and the props that bind elements to it. */
export interface BoundField<T, Names extends string> extends FieldState<T> {
  /** The input's id, for a label. */
  readonly id: string
  /** The id that `aria-describedby` names while the field is invalid. */
  readonly errorId: string
  /** Props for a text or number input, or a textarea. */
  input(): TextProps<Names>
  /** Props for a checkbox: of a boolean, or with `item`, of that item's presence in an array. */
  checkbox(
    item?: T extends readonly (infer Item)[] ? Item : unknown extends T ? unknown : never,
  ): ChoiceProps & { type: 'checkbox'; checked: boolean; value?: string }
  /** Props for the radio button that stands for `value`. */
  radio(value: T): ChoiceProps & { type: 'radio'; checked: boolean; value: string }
  /** Props for a select. It is `multiple` if the value is an array. */
  select(): ChoiceProps & { multiple: boolean; value?: string | string[] }
  /** Props for a file input. It is `multiple` if the value is an array. */
  file(): ChoiceProps & { type: 'file'; multiple: boolean }
  /** For a custom input: edits the field as a user would. */
  setValue(value: T): void
  /** For a custom input: says that the user has left it. */
  touch(): void
  /** For a custom input: takes the element to focus when the field is the first invalid one. */
  ref(element: unknown): void
}
