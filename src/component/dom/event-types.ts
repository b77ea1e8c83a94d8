/** DOM events, split into words. In lower case, each is the name that the DOM knows. */
type EventName =
  | `Animation${'Cancel' | 'End' | 'Iteration' | 'Start'}`
  | `Before${'Input' | 'Toggle'}`
  | `Composition${'End' | 'Start' | 'Update'}`
  | `Drag${'' | 'End' | 'Enter' | 'Leave' | 'Over' | 'Start'}`
  | `Focus${'' | 'In' | 'Out'}`
  | `Key${'Down' | 'Up'}`
  | `Load${'' | 'Start' | 'edData' | 'edMetadata'}`
  | `${'Mouse' | 'Pointer'}${'Down' | 'Enter' | 'Leave' | 'Move' | 'Out' | 'Over' | 'Up'}`
  | `${'Got' | 'Lost'}PointerCapture`
  | `Touch${'Cancel' | 'End' | 'Move' | 'Start'}`
  | `Transition${'Cancel' | 'End' | 'Run' | 'Start'}`
  | 'Abort'
  | 'AuxClick'
  | 'Blur'
  | 'Cancel'
  | 'CanPlay'
  | 'CanPlayThrough'
  | 'Change'
  | 'Click'
  | 'Close'
  | 'ContextMenu'
  | 'Copy'
  | 'Cut'
  | 'DoubleClick'
  | 'Drop'
  | 'DurationChange'
  | 'Ended'
  | 'Error'
  | 'Input'
  | 'Invalid'
  | 'Paste'
  | 'Pause'
  | 'Play'
  | 'Playing'
  | 'PointerCancel'
  | 'Progress'
  | 'RateChange'
  | 'Reset'
  | 'Scroll'
  | 'ScrollEnd'
  | 'Seeked'
  | 'Seeking'
  | 'Select'
  | 'Submit'
  | 'TimeUpdate'
  | 'Toggle'
  | 'VolumeChange'
  | 'Waiting'
  | 'Wheel'

type EventOf<Name extends string> = Name extends 'DoubleClick'
  ? MouseEvent
  : Lowercase<Name> extends keyof HTMLElementEventMap
    ? HTMLElementEventMap[Lowercase<Name>]
    : Event

export type Listeners<E> = {
  [Name in EventName as `on${Name}` | `on${Name}Capture`]?:
    ((event: EventOf<Name> & { readonly currentTarget: E }) => unknown) | undefined
}
