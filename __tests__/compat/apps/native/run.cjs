// node run.cjs SCENE MODE PEER…: plays a scene with React Native's globals in place of Node's, and
// prints its result and the warnings as JSON.
const { runInNewContext } = require('node:vm')
const scenes = require('./scenes.cjs')

const [scene, mode, ...peers] = process.argv.slice(2)
const { stdout } = process
// A peer's own needs are not under test, so it loads while Node's globals are still there.
for (const name of peers) require(name)

const FROM_REACT_NATIVE = `
  global performance queueMicrotask setTimeout clearTimeout setInterval clearInterval setImmediate
  clearImmediate AbortController AbortSignal Blob File FormData URL URLSearchParams TextEncoder
  atob btoa fetch`
const kept = new Set([
  ...runInNewContext('Object.getOwnPropertyNames(globalThis)'),
  ...FROM_REACT_NATIVE.split(/\s+/),
])
// Node makes some of these on first use, from the ones that are about to go.
for (const name of kept) void globalThis[name]
for (const name of Object.getOwnPropertyNames(globalThis)) {
  if (!kept.has(name)) delete globalThis[name]
}
Object.assign(globalThis, {
  window: globalThis,
  self: globalThis,
  navigator: { product: 'ReactNative' },
})

const warnings = []
console.warn = console.error = (...parts) => warnings.push(parts.join(' '))
console.log = console.group = console.groupCollapsed = () => {}

void scenes[scene](require(`./${mode}.cjs`)).then((result) =>
  stdout.write(JSON.stringify({ result, warnings })),
)
