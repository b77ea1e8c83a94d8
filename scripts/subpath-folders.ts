import { mkdirSync, writeFileSync } from 'node:fs'
import { posix } from 'node:path'
import { manifest } from './entries.ts'

/**
 * A tool that does not read `exports`, such as Create React App's Jest, looks for `truth-store/react`
 * in a folder of that name. This gives each subpath its folder, with a manifest that leads to the build.
 */
export function writeSubpathFolders(): void {
  for (const [subpath, target] of Object.entries(manifest.exports)) {
    if (subpath === '.' || typeof target === 'string') continue
    const fields = {
      main: posix.relative(subpath, target.require.default),
      module: posix.relative(subpath, target.import.default),
      types: posix.relative(subpath, target.require.types),
    }
    mkdirSync(subpath, { recursive: true })
    writeFileSync(`${subpath}/package.json`, JSON.stringify(fields))
  }
}
