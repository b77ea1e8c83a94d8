import { readFileSync } from 'node:fs'

// The fixture is `createStore` and `persist` as released, made in a checkout of ad2de28 with:
// echo "export { createStore } from './src/core/index.ts'; export { persist } from './src/persist/index.ts'" |
//   npx esbuild --bundle --minify --format=cjs --external:immer --define:process.env.NODE_ENV='"production"'
const source = readFileSync(`${__dirname}/fixtures/released-persist.txt`, 'utf8')
const released = { exports: {} }
new Function('module', 'require', source)(released, require)

/** A store of the released code that is persisted under "app". Its edits are saved by `flush`. */
export function openReleased(initial, storage) {
  const store = released.exports.createStore(initial)
  const saved = released.exports.persist(store, { key: 'app', storage, onError() {} })
  return { store, saved }
}
