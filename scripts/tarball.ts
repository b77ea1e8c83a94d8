// Builds the package and packs it in .cache, for the checks that read either. CI does both once
// for all of them, and says so with ALREADY_PACKED.
import { execSync } from 'node:child_process'
import { mkdirSync } from 'node:fs'

if (!process.env.ALREADY_PACKED) {
  await import('./build.ts')
  mkdirSync('.cache', { recursive: true })
  execSync('npm pack --ignore-scripts --loglevel error --pack-destination .cache')
}
