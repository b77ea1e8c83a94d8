import { execFileSync } from 'node:child_process'
import { cpSync, writeFileSync } from 'node:fs'
import { build } from 'vite'
import { manifest } from './entries.ts'
import { writeSubpathFolders } from './subpath-folders.ts'

await build({ mode: 'esm' })
await build({ mode: 'cjs' })

execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'], {
  stdio: 'inherit',
})

// The same declarations serve both formats; this manifest makes Node and TypeScript read the
// second copy as CommonJS.
cpSync('dist/esm', 'dist/cjs', { recursive: true, filter: (path) => !path.endsWith('.js') })
const { sideEffects } = manifest
writeFileSync('dist/cjs/package.json', JSON.stringify({ type: 'commonjs', sideEffects }))

writeSubpathFolders()
