import { statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { entries, manifest } from '../../scripts/entries'
import { run } from '../package/consumer'
import { createProject } from './project'

const names = entries
  .map(({ name }) => name)
  .filter((name) => !/\/(react|vue|zustand)\b/.test(name))
const peers = Object.keys(manifest.peerDependencies).filter(
  (name) => !/react|vue|zustand/.test(name),
)
const HERMESC = {
  linux: 'linux64-bin/hermesc',
  darwin: 'osx-bin/hermesc',
  win32: 'win64-bin/hermesc.exe',
}

let folder
beforeAll(() => {
  folder = createProject('native', {
    // The preset and the compiler of React Native 0.86, the last that runs on Node 20.
    install: [
      '@react-native/babel-preset@0.86.3',
      'hermes-compiler@250829098.0.17',
      '@babel/core@7.28.5',
      '@babel/runtime@7.28.4',
    ],
    link: ['esbuild', ...peers],
  })
  const lines = names.map((name) => `export * as '${name}' from '${name}'`)
  writeFileSync(join(folder, 'entries.js'), lines.join('\n'))
  run(folder, 'node', ['bundle.js', ...peers])
})

const runScene = (scene, mode) =>
  JSON.parse(run(folder, 'node', ['run.cjs', scene, mode, ...peers]))

describe.each(['development', 'production'])(
  "through React Native's Babel preset, in %s",
  (mode) => {
    test('every framework-free entry compiles to Hermes bytecode', () => {
      const hermesc = join(
        folder,
        'node_modules/hermes-compiler/hermesc',
        HERMESC[process.platform],
      )
      run(folder, hermesc, ['-emit-binary', '-O', '-w', '-out', `${mode}.hbc`, `${mode}.cjs`])
      expect(statSync(join(folder, `${mode}.hbc`)).size).toBeGreaterThan(50_000)
    })

    test('every one loads with a window and no document', () => {
      expect(runScene('load', mode)).toEqual({ result: names.toSorted(), warnings: [] })
    })

    test('models, undo, an asynchronous storage and the logger work together', () => {
      expect(runScene('addOns', mode)).toEqual({
        result: { loaded: ['2030-01-01T00:00:00.000Z'], watched: [1, 2, 1] },
        warnings: [],
      })
    })

    test('a form refuses, and then submits', () => {
      expect(runScene('form', mode)).toEqual({
        result: [false, true, { name: 'Ada' }],
        warnings: [],
      })
    })

    test('persist with no storage warns, in development only', () => {
      expect(runScene('noStorage', mode)).toEqual({
        result: { phase: 'ready', unsaved: true },
        warnings: mode === 'development' ? [expect.stringContaining('storage')] : [],
      })
    })
  },
)
