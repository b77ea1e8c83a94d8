import { buildSync } from 'esbuild'
import { run } from '../package/consumer'
import { createApp, LINES, switchReact } from './every-entry'

test.each([
  ['19.2.0', []],
  // The shim is CommonJS, and esbuild cannot turn its `require` of React into an import.
  ['17', ['use-sync-external-store']],
])(
  'an ES module by esbuild runs with React %s and the oldest Vue and Yjs external',
  (version, shim) => {
    const folder = createApp({ install: ['vue@3.5.0', 'yjs@13.6.0', 'jsdom@26'] })
    switchReact(folder, version)
    buildSync({
      absWorkingDir: folder,
      entryPoints: ['src/index.js'],
      outfile: 'bundle.mjs',
      format: 'esm',
      bundle: true,
      minify: true,
      external: ['react', 'react-dom', 'vue', 'yjs', ...shim],
      logLevel: 'silent',
    })
    const shown = run(folder, 'node', ['in-jsdom.mjs', LINES.join()], { NODE_ENV: 'production' })
    expect(shown).toBe(LINES.join())
  },
)
