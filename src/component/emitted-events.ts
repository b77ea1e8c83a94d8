import type { Blueprint } from './define-component.js'

// Development only. A definition's `events` exists for the compiler alone, so the only record of them
// at run time is the text of its `setup` and `render`. Whatever is unclear there counts as "any event",
// so that a listener which works is never warned of.

/** A function's parameters and body. It does not match where the parameters hold parentheses. */
const FUNCTION = /^(?:([\w$]+)\s*=>|[\w$\s]*\(([^()]*)\)\s*(?:=>|\{))([^]*)$/
const EMIT_CALL = /\bemit\(\s*(['"`])([\w:-]+)\1\s*[,)]/g

/** The events that a definition can emit, or `undefined` if its text does not tell. */
export function emittedEvents({ setup, render }: Blueprint): string[] | undefined {
  const [inSetup, inRender] = [emittedBy(setup, 0), emittedBy(render, 1)]
  return inSetup && inRender && [...inSetup, ...inRender]
}

/** `position` is that of the parameter which has `emit`. */
function emittedBy(task: (...args: never[]) => unknown, position: number): string[] | undefined {
  const [, single, list, body] = FUNCTION.exec(String(task)) ?? []
  if (body === undefined) return undefined
  const parameters = single ?? list ?? ''
  // A rest, a default, a comment or `emit: send` could hide another name for it.
  if (/\.\.\.|[=/]|\bemit\W*:/.test(parameters)) return undefined

  const rest = body.replace(EMIT_CALL, 'called(')
  if (/\b(emit|arguments)\b|\[(native code|bytecode)\]/.test(rest)) return undefined
  // `context.props` keeps `emit` in sight, and `useTimer(context)` does not.
  const context = task.length > position && /([\w$]+)[\s,]*$/.exec(parameters)?.[1]
  const words: string[] = rest.match(/[\w$]+\.?/g) ?? []
  if (context && words.includes(context)) return undefined

  return Array.from(body.matchAll(EMIT_CALL), ([, , event]) => event as string)
}
