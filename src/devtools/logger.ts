import { expectReadable } from '../values/expect.js'
import { type Readable } from '../core/index.js'
import { formatPath } from '../values/path.js'
import { diff, type Difference } from '../values/diff/diff.js'
import { nameCommit } from './name-commit.js'

const MOST_LINES = 50

/**
 * Prints each commit's label and changed paths to the console, with the values before and after.
 * Returns a function that stops it.
 *
 * @example
 * const stop = logger(store)
 * store.update((s) => s.count++) // changed count 0 → 1
 */
export function logger(store: Readable<unknown>): () => void {
  expectReadable(store, 'logger')

  // The console reads its first argument as a format, and browsers even look again at what `%s`
  // put there. So the first is always a plain word of ours.
  return store.subscribe((state, previous, change) => {
    const differences = diff(previous, state)
    const name = nameCommit(change, () => differences)
    console.group('commit', name, ...(change.origin ? [`(${change.origin})`] : []))
    if (change.args?.length) console.log('args', change.args)
    differences.slice(0, MOST_LINES).forEach(print)
    if (differences.length > MOST_LINES) console.log('and more:', differences.slice(MOST_LINES))
    console.groupEnd()
  })
}

function print({ kind, path, before, after, from }: Difference): void {
  const place = formatPath(path)
  if (kind === 'add') console.log('added', place, after)
  else if (kind === 'remove') console.log('removed', place, before)
  else if (kind === 'move')
    console.log('moved', formatPath([...path.slice(0, -1), from]), '→', place)
  else console.log('changed', place, before, '→', after)
}
