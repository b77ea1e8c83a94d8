import { transform } from 'esbuild'
import type { Plugin } from 'vite'
import { codeBlocksOf } from './code-blocks.ts'

const blockOf = (page: string, file: string): string | undefined =>
  codeBlocksOf(page).find((block) => block.file === file)?.code

/** The README's first app, as a TSX module. */
export const README_APP = `${codeBlocksOf('README.md')[0]?.code}\nexport { Footer, List }`

/** Modules that test pages can import, so that what is tested is the very code of the docs. */
const EXAMPLES: Record<string, string | undefined> = {
  'virtual:readme': README_APP,
  'virtual:account': blockOf('docs/persist.md', 'account.ts'),
  'virtual:editor': blockOf('docs/history.md', 'editor.tsx'),
}

export const examples: Plugin = {
  name: 'examples',
  resolveId: (id) => (EXAMPLES[id] ? id : undefined),
  load: (id) => EXAMPLES[id] && transform(EXAMPLES[id], { loader: 'tsx', jsx: 'automatic' }),
}
