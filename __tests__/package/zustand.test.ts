import { cpSync, existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { createConsumer, packTarball, run } from './consumer'

const tarball = packTarball()
const FLAGS = ['--strict', '--declaration', '--emitDeclarationOnly', '--module', 'nodenext']

describe.each(['4.5.0', '4', '5.0.0', '5'])('with Zustand %s', (version) => {
  let folder
  beforeAll(() => {
    const react = ['react@18', 'react-dom@18', 'react-test-renderer@18', '@types/react@18']
    folder = createConsumer('zustand', [tarball, `zustand@${version}`, ...react])
  })

  test.each(['import', 'require'])('its persist saves an undo, by %s', (how) => {
    for (const NODE_ENV of ['development', 'production']) {
      const args = ['--no-experimental-require-module', 'app.cjs', how]
      expect(run(folder, 'node', args, { NODE_ENV })).toBe(
        'rendered 0, saved 1, loaded 5 with no step',
      )
    }
  })

  test('the hook takes an equality function if that of Zustand does', () => {
    const check = () => run(folder, resolve('node_modules/.bin/tsc'), ['equality.ts', ...FLAGS])
    const isTaken = version.startsWith('4')
    if (isTaken) check()
    else expect(check).toThrow('Expected 0-1 arguments, but got 2')
    const renders = run(folder, 'node', ['equality.cjs'])
    expect(renders).toBe(isTaken ? 'rendered 0,2' : 'rendered 0,1,2')
  })

  test.each(['mts', 'cts'])('a consumer emits declarations for its stores: %s', (ending) => {
    cpSync(join(folder, 'store.ts'), join(folder, `store.${ending}`))
    run(folder, resolve('node_modules/.bin/tsc'), [`store.${ending}`, ...FLAGS])
    const emitted = readFileSync(join(folder, `store.d.${ending}`), 'utf8')
    expect(emitted).toContain('truth: import("truth-store").Store<')
    expect(emitted).not.toMatch(/node_modules|: any\b/)
  })
})

test('an app without Zustand does not get it, and one with 4.4 installs and is told to upgrade', () => {
  const folder = createConsumer('zustand', [tarball, 'react@18'])
  expect(existsSync(join(folder, 'node_modules/zustand'))).toBe(false)
  const script = "console.log(typeof require('truth-store/react').useStore)"
  expect(run(folder, 'node', ['--input-type=commonjs', '-e', script])).toBe('function')

  run(folder, 'npm', ['install', '--prefer-offline', '--strict-peer-deps', 'zustand@4.4'])
  const useTruth = "require('truth-store/zustand').create(() => ({})).truth"
  expect(() => run(folder, 'node', ['--input-type=commonjs', '-e', useTruth])).toThrow(
    'truth needs Zustand 4.5 or later',
  )
})
