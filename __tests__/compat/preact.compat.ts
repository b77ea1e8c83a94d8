import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { run } from '../package/consumer'
import { createProject } from './project'

test('hooks, connect, forms and components run on Preact through preact/compat', () => {
  const folder = createProject('preact', { install: ['preact@11.3.0'], link: ['jsdom'] })
  cpSync('__tests__/package/consumers/react/scenario.cjs', join(folder, 'scenario.cjs'))
  for (const mode of ['development', 'production']) {
    buildSync({
      absWorkingDir: folder,
      entryPoints: ['main.js'],
      outfile: 'bundle.cjs',
      format: 'cjs',
      bundle: true,
      external: ['jsdom', 'node:*'],
      // The project has no React to fall back on.
      alias: { react: 'preact/compat', 'react-dom': 'preact/compat' },
      define: { 'process.env.NODE_ENV': `"${mode}"` },
      logLevel: 'silent',
    })
    expect(run(folder, 'node', ['bundle.cjs'])).toMatch(/^ran on React/)
  }
})
