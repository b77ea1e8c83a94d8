import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { codeBlocksOf } from '../../scripts/code-blocks'
import { createConsumer, packTarball, run } from './consumer'

test("the manual's enhancer runs a reducer of Redux Toolkit 1.9, which has its own Immer", () => {
  const folder = createConsumer('redux', [packTarball(), '@reduxjs/toolkit@1.9'])
  expect(run(folder, 'npm', ['ls', 'immer'])).toMatch(/immer@9[^]*immer@11/)

  const { code } = codeBlocksOf('docs/migrating.md').find(({ file }) => file === 'stand-on.ts')
  const { outputText } = ts.transpileModule(code, { compilerOptions: { module: 'commonjs' } })
  writeFileSync(join(folder, 'stand-on.cjs'), outputText)
  for (const NODE_ENV of ['development', 'production']) {
    expect(run(folder, 'node', ['app.cjs'], { NODE_ENV })).toBe('Read,Rest,Run')
  }
})
