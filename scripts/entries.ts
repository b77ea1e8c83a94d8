import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'

interface Target {
  types: string
  default: string
}

interface Manifest {
  name: string
  version: string
  sideEffects: string[]
  exports: Record<string, string | { import: Target; require: Target }>
  dependencies: Record<string, string>
  peerDependencies: Record<string, string>
}

export interface Entry {
  /** What a user imports: `truth-store/react`. */
  name: string
  /** Its source file, as an absolute path. */
  source: string
  /** Its ES module in the build, as an absolute path. */
  built: string
}

/** Scripts and tests run from the project's root, as npm starts them. */
export const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as Manifest

/** The entry points. `exports` in package.json is their one list. */
export const entries: Entry[] = Object.entries(manifest.exports).flatMap(([subpath, target]) =>
  typeof target === 'string'
    ? []
    : {
        name: `truth-store${subpath.slice(1)}`,
        source: resolve(target.import.default.replace('dist/esm', 'src').replace(/\.js$/, '.ts')),
        built: resolve(target.import.default),
      },
)

interface Alias {
  find: RegExp
  replacement: string
}

function aliasesTo(files: 'source' | 'built'): Alias[] {
  return entries.map((entry) => ({
    find: new RegExp(`^${entry.name}$`),
    replacement: entry[files],
  }))
}

/** Lets Vite resolve the package's name to its source, so that pages need no build first. */
export const sourceAliases: Alias[] = aliasesTo('source')
/** Lets Vite resolve the package's name to the files that it ships. */
export const builtAliases: Alias[] = aliasesTo('built')
