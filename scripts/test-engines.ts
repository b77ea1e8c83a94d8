// Serves a production build of the pages in __tests__/engines, made from the package in dist, while
// Jest drives them in Chromium, Firefox and WebKit. Arguments go to Jest.
import { transform } from 'esbuild'
import type { Plugin } from 'vite'
import { codeBlocksOf } from './code-blocks.ts'
import { runJest } from './run-jest.ts'
import { serve } from './serve.ts'

const README = 'virtual:readme'

const readmeApp: Plugin = {
  name: 'readme-app',
  resolveId: (id) => (id === README ? id : undefined),
  async load(id) {
    if (id !== README) return undefined
    const source = `${codeBlocksOf('README.md')[0]?.code}\nexport { Footer, List }`
    return (await transform(source, { loader: 'tsx', jsx: 'automatic' })).code
  },
}

// With no aliases, the package's name resolves through its `exports`, as it does for users.
const pages = await serve('__tests__/engines/pages', { plugins: [readmeApp], resolve: {} })
process.exitCode = await runJest('engines', { ENGINE_PAGES_URL: pages.url })
await pages.close()
