// Serves a production build of the pages in __tests__/engines, made from the package in dist, while
// Jest drives them in Chromium, Firefox and WebKit. Arguments go to Jest.
import { transform } from 'esbuild'
import type { Plugin } from 'vite'
import { codeBlocksOf } from './code-blocks.ts'
import { runJest } from './run-jest.ts'
import { serve } from './serve.ts'

const blockOf = (page: string, file: string): string | undefined =>
  codeBlocksOf(page).find((block) => block.file === file)?.code

/** Modules that the pages can import, so that what is tested is the very code of the docs. */
const EXAMPLES: Record<string, string | undefined> = {
  'virtual:readme': `${codeBlocksOf('README.md')[0]?.code}\nexport { Footer, List }`,
  'virtual:account': blockOf('docs/persist.md', 'account.ts'),
}

const examples: Plugin = {
  name: 'examples',
  resolveId: (id) => (EXAMPLES[id] ? id : undefined),
  load: (id) => EXAMPLES[id] && transform(EXAMPLES[id], { loader: 'tsx', jsx: 'automatic' }),
}

// With no aliases, the package's name resolves through its `exports`, as it does for users.
const pages = await serve('__tests__/engines/pages', { plugins: [examples], resolve: {} })
process.exitCode = await runJest('engines', { ENGINE_PAGES_URL: pages.url })
await pages.close()
