import { TruthError } from '../core/index.js'
import { formatPath, readPath, type Path } from '../values/path.js'
import { isObject, type Fields } from '../values/containers.js'
import { isSparse } from '../values/diff/sparse.js'
import { isNameFor, type References } from './references.js'

type Pairs = [unknown, unknown][]

/** Reads what `toJson` wrote. `current` lends the values that this page no longer holds. */
export function fromJson(root: unknown, references: References, current: unknown): unknown {
  function resolve(name: string, path: Path): unknown {
    const held = references.find(name)
    if (held) return held.value
    const present = readPath(current, path)
    if (isNameFor(name, present)) return present
    throw new TruthError(
      'CANNOT_TRAVEL',
      `cannot restore ${formatPath(path)}: it held ${name.replace(/ #[^#]*$/, '')}, which text cannot carry and this page does not have. Put such a value there first, or choose another state.`,
    )
  }

  function convertPairs(pairs: Pairs, path: Path): Pairs {
    refuseSparse(pairs, path)
    return pairs.map(([keyJson, child]) => {
      const key = convert(keyJson, path)
      return [key, convert(child, [...path, key])]
    })
  }

  function convert(value: unknown, path: Path): unknown {
    if (!isObject(value)) return value
    refuseSparse(value, path)
    if (Array.isArray(value)) return value.map((item, at) => convert(item, [...path, at]))

    const json = value as Fields
    if ('$undefined' in json) return undefined
    if ('$BigInt' in json) return BigInt(json.$BigInt as string)
    if ('$Number' in json) return Number(json.$Number)
    if ('$Date' in json) return new Date(json.$Date as string)
    if ('$ref' in json) return resolve(json.$ref as string, path)
    if ('$Set' in json) return new Set(convert(json.$Set, path) as unknown[])
    if ('$Map' in json) return new Map(convertPairs(json.$Map as Pairs, path))

    const { $symbols = [], $prototype, ...fields } = json
    const pairs = Object.entries(fields).map(([key, child]) => [key.replace(/^\$/, ''), child])
    const object: unknown = Object.fromEntries(
      [pairs, $symbols].flatMap((each) => convertPairs(each as Pairs, path)),
    )
    return $prototype === null ? Object.setPrototypeOf(object, null) : object
  }

  return convert(root, [])
}

/** `toJson` writes none, but the message of an import can hold any array. */
function refuseSparse(value: unknown, path: Path): void {
  if (!isSparse(value)) return
  throw new TruthError(
    'CANNOT_TRAVEL',
    `cannot restore ${formatPath(path)}: it is an array of mostly holes. Choose a state that was exported from this store.`,
  )
}
