import { readFileSync } from 'node:fs'
import * as Y from 'yjs'

// The fixture is `createStore` and `syncWithYjs` as released, made in a checkout of 16a3c4c with:
// echo "export { createStore } from './src/core/index.ts'; export { syncWithYjs } from './src/yjs/index.ts'" |
//   npx esbuild --bundle --minify --format=cjs --external:immer --external:yjs --define:process.env.NODE_ENV='"production"'
const source = readFileSync(`${__dirname}/fixtures/released-yjs.txt`, 'utf8')
const released = { exports: {} }
new Function('module', 'require', source)(released, require)

/** As `client`, on the released code. */
export function releasedClient(defaults, options = {}) {
  const [store, doc, errors] = [released.exports.createStore(defaults), new Y.Doc(), []]
  released.exports.syncWithYjs(store, doc, { onError: (error) => errors.push(error), ...options })
  return { store, doc, errors, update: store.update }
}
