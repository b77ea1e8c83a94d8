// Compiles every ts and tsx code block of the README and the docs against the source.
//
// Each block is a module. One whose fence names a file (```ts store.ts) can be imported by the
// other blocks of its page, as './store'.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { codeBlocksOf } from './code-blocks.ts'

const root = `.cache/docs-${process.pid}`
const pages = [
  'README.md',
  ...readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
]

let count = 0
for (const page of pages) {
  for (const { file, line, code } of codeBlocksOf(page)) {
    const path = join(root, page.replaceAll('/', '-'), file)
    mkdirSync(dirname(path), { recursive: true })
    // Padded, so that the compiler's line numbers are the page's.
    writeFileSync(path, `${'\n'.repeat(line)}${code}\nexport {}\n`)
    count++
  }
}

const tsconfig = {
  extends: '../../tsconfig.json',
  compilerOptions: {
    noUncheckedIndexedAccess: false,
    noImplicitOverride: false,
    types: ['node', 'jest'],
  },
  include: ['*/**/*', '../../src/**/*.d.ts'],
}
writeFileSync(`${root}/tsconfig.json`, JSON.stringify(tsconfig))
const { status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', root], {
  stdio: 'inherit',
})
rmSync(root, { recursive: true })
if (status === 0) console.log(`${count} code blocks in ${pages.length} pages compile.`)
process.exitCode = status ?? 1
