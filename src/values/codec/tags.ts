// A text is a JSON array: the root, and then the values that stand apart because several places hold
// them. What JSON cannot say is an object with the one key `$`, under which stands
//
//   a number   the value at that index of the array
//   a string   undefined, NaN, Infinity, -Infinity or -0
//   a list     a tag, such as "Date" or "Map", and what that needs
//
// Format 1 is that of devalue, and is only read. There every value stands apart, a container holds
// bare indexes, and a tagged list needs no `$`.

export type Format = 1 | 2

export const VIEW_TAG = /^(DataView|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/
export const TEXT_TAG = /^(URL|URLSearchParams|Temporal\.(Duration|Instant|(Plain|Zoned)\w+))$/

/** A user's key of nothing but `$` is written with one more. */
export const DOLLARS = /^\$+$/
