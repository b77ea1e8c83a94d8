import ts from 'typescript'
import { codeBlocksOf } from '../../scripts/code-blocks'

const COMMON_JS = { module: 'commonjs', target: 'es2022', jsx: 'react-jsx' }

/** Gives a `require` that also runs the named code blocks of a page, each of them once. */
export function requireFrom(page) {
  const blocks = codeBlocksOf(page)
  const modules = {}
  return function load(id) {
    const block = blocks.find(({ file }) => id === `./${file.replace(/\.tsx?$/, '')}`)
    if (!block) return jest.requireActual(id)
    if (!modules[id]) {
      const code = ts.transpile(block.code, COMMON_JS, block.file)
      new Function('exports', 'require', code)((modules[id] = {}), load)
    }
    return modules[id]
  }
}
