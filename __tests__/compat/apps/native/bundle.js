// node bundle.js PEER…: bundles entries.js as Metro does, with every module through the preset.
// The peers are left out.
import babel from '@babel/core'
import { build } from 'esbuild'

for (const mode of ['development', 'production']) {
  const options = { dev: mode === 'development', disableImportExportTransform: true }
  async function transform({ path }) {
    // The helpers are ES5 already, and the preset would make them import themselves.
    if (path.includes('@babel')) return undefined
    const { code } = await babel.transformFileAsync(path, {
      presets: [['module:@react-native/babel-preset', options]],
      sourceType: 'unambiguous',
    })
    return { contents: code }
  }
  await build({
    entryPoints: ['entries.js'],
    outfile: `${mode}.cjs`,
    format: 'cjs',
    bundle: true,
    platform: 'neutral',
    conditions: ['react-native'],
    mainFields: ['react-native', 'browser', 'main'],
    external: process.argv.slice(2),
    define: { 'process.env.NODE_ENV': `"${mode}"` },
    plugins: [
      { name: 'preset', setup: ({ onLoad }) => onLoad({ filter: /\.[cm]?js$/ }, transform) },
    ],
  })
}
