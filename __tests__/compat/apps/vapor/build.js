// Bundles the components for a browser, and renders the server's HTML for those that hydrate.
import { readFileSync } from 'node:fs'
import { build } from 'esbuild'
import { compileScript, parse } from 'vue/compiler-sfc'

const components = (ssr) => ({
  name: 'components',
  setup({ onLoad }) {
    onLoad({ filter: /\.vue$/ }, ({ path }) => {
      const { descriptor } = parse(readFileSync(path, 'utf8'), { filename: path })
      const options = { id: path, inlineTemplate: true, templateOptions: { ssr } }
      return { contents: compileScript(descriptor, options).content }
    })
  },
})

await build({
  entryPoints: ['browser.js'],
  outdir: 'built',
  bundle: true,
  define: {
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  },
  plugins: [components(false)],
})
await build({
  entryPoints: ['server.js'],
  outdir: 'built',
  bundle: true,
  format: 'esm',
  packages: 'external',
  plugins: [components(true)],
})
await import('./built/server.js')
