import { kindOf, type Kind } from '../../values/containers.js'
import { contentsOf } from '../../values/diff/contents.js'
import type { Path } from '../../values/path.js'
import { unsharable, type Report } from '../errors.js'
import { digest } from '../layout/hash.js'
import { MOST_LEVELS } from '../layout/layers.js'
import { encodeLeaf } from '../layout/leaves.js'
import { isTuple, ITEM, naturalStep } from '../layout/steps.js'
import type { Place } from '../place.js'

/** A value in the form that is written, with what had to be left out of it. */
export interface Encoded {
  /** `undefined` if it cannot be shared. */
  readonly json: unknown
  readonly children?: readonly (readonly [step: string, key: unknown, child: Encoded])[]
}

const UNSHARED: Encoded = { json: undefined }

/** Reports each part that cannot be shared. `path` is used as a stack, and left as it was. */
export function encode(
  value: unknown,
  path: unknown[],
  report: Report,
  way = new Set<unknown>(),
): Encoded {
  const kind = kindOf(value)
  const leaf = kind ? undefined : encodeLeaf(value)
  const flaw =
    (path.length > MOST_LEVELS && `it is nested over ${MOST_LEVELS} levels deep`) ||
    (kind ? way.has(value) && 'it leads back to an object that holds it' : flawOf(value, leaf))
  if (flaw) {
    report(unsharable(path, flaw))
    return UNSHARED
  }
  if (!kind) return { json: leaf }

  const { keys, values } = contentsOf(value)
  const json: unknown[] = [kind]
  const nameItem = createNamer(isTuple(value))
  way.add(value)
  const children = Array.from(values, (item, at) => {
    const key = kind === 'set' || !keys ? at : keys[at]
    const natural = naturalStep(kind, key, item)
    path.push(key)
    const child = isSharedKey(kind, natural, path, report)
      ? encode(item, path, report, way)
      : UNSHARED
    path.pop()
    const step = kind === 'object' && natural ? natural : nameItem(natural, child, at)
    if (child.json !== undefined) json.push(step, child.json)
    return [step, key, child] as const
  })
  way.delete(value)
  return { json, children }
}

/** Whether the last key of `path`, which has this natural step, can be shared. If not, reports it. */
export function isSharedKey(
  kind: Kind,
  step: string | undefined,
  path: Path,
  report: Report,
): boolean {
  if (step !== undefined || kind === 'array' || kind === 'set') return true
  report(unsharable(path, 'its key is a symbol or an object'))
  return false
}

function flawOf(value: unknown, leaf: unknown): string | undefined {
  if (leaf !== undefined) return undefined
  if (typeof value !== 'object') return `it is a ${typeof value}`
  const name = value?.constructor?.name
  return name && name !== 'Object' ? `it is an instance of ${name}` : 'it is opaque'
}

/** Names an item without an id by its JSON, so that all clients that start with it agree. */
export function nameByContent(json: unknown): string {
  return ITEM + digest(JSON.stringify(json) ?? '')
}

function createNamer(
  isByIndex: boolean,
): (natural: string | undefined, item: Encoded, at: number) => string {
  let counts: Map<string, number> | undefined
  return (natural, { json }, at) => {
    if (isByIndex) return ITEM + at
    counts ??= new Map()
    const isOwn = natural !== undefined && !counts.has(natural)
    const name = isOwn ? natural : nameByContent(json)
    const count = counts.get(name) ?? 0
    counts.set(name, count + 1)
    return count > 0 ? `${name}.${count}` : name
  }
}

/** Makes `place` and those beneath it describe a value that the store now shows. */
export function showEncoded(place: Place, { json, children }: Encoded): void {
  place.isLocal = json === undefined
  place.items = undefined
  if (!children) return
  const isOrdered = (json as unknown[])[0] !== 'object'
  let index = 0
  const items = children.map(([step, , child]) => {
    const item = place.child(step)
    // What is left out has no index, and stands just ahead of the next item.
    if (isOrdered) item.position = [child.json === undefined ? index - 0.5 : index++]
    showEncoded(item, child)
    return item
  })
  if (isOrdered) place.items = items
}
