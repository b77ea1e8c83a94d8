/** What an app ships: minified and gzipped, with every dependency but React and Vue. */
function budget(name, limit, imports) {
  const files = Object.entries(imports).map(([entry, names]) => [
    `dist/esm/${entry}/index.js`,
    `{ ${names} }`,
  ])
  return { name, limit, gzip: true, import: Object.fromEntries(files), ignore: ['react', 'vue'] }
}

export default [
  budget('createStore + createTruth', '12.5 kB', { core: 'createStore', react: 'createTruth' }),
]
