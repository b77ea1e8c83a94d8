import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The path in the environment's `variable`, or else that of the first of `names` in `folders`. */
export function findProgram(
  names: string[],
  variable: string,
  advice: string,
  folders = (process.env.PATH ?? '').split(delimiter),
): string {
  const found =
    process.env[variable] ||
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
  if (!found) throw new Error(`${advice}, or set ${variable}.`)
  return found
}
