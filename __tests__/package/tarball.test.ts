import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { createConsumer, packTarball, run } from './consumer'

const tarball = packTarball()
const bin = (name) => resolve('node_modules/.bin', name)

test('publint finds nothing', () => {
  expect(run('.', bin('publint'), ['run', tarball, '--strict'])).toContain('All good')
})

test('Are The Types Wrong finds nothing', () => {
  expect(run('.', bin('attw'), [tarball, '--no-color'])).toContain('No problems found')
})

test('what ships has no import.meta, and React entries begin with "use client"', () => {
  const files = readdirSync('dist', { recursive: true }).filter((file) => file.endsWith('.js'))
  const textOf = (file) => readFileSync(join('dist', file), 'utf8')
  expect(files.filter((file) => textOf(file).includes('import.meta'))).toEqual([])
  const forClient = files.filter((file) => /^("use strict";\s*)?"use client"/.test(textOf(file)))
  expect(forClient).toContain('cjs/react/index.js')
  expect(forClient).toEqual(files.filter((file) => file.endsWith('react/index.js')))
})

test('the core runs with no React installed', () => {
  // use-sync-external-store names React as a peer, which npm would otherwise install.
  const folder = createConsumer('react', [tarball], ['--legacy-peer-deps'])
  expect(existsSync(join(folder, 'node_modules/react'))).toBe(false)
  const script = "require('truth-store').createStore(1).update((n) => n + 1)"
  expect(run(folder, 'node', ['-p', script])).toBe('2')
})

test.each([
  ['bundler', 'esnext', 'store.ts'],
  ['nodenext', 'nodenext', 'store.mts'],
  ['nodenext', 'nodenext', 'store.cts'],
])('a consumer emits declarations without Immer: %s, %s, %s', (resolution, module, file) => {
  // Nested, as under pnpm: the consumer cannot see the package's own dependencies.
  const folder = createConsumer(
    'declarations',
    [tarball, '@types/react@19'],
    ['--install-strategy=nested'],
  )
  if (file !== 'store.ts') cpSync(join(folder, 'store.ts'), join(folder, file))
  const flags = [
    '--strict',
    '--declaration',
    '--emitDeclarationOnly',
    '--outDir',
    'out',
    '--lib',
    'es2022',
  ]
  run(folder, bin('tsc'), [file, ...flags, '--module', module, '--moduleResolution', resolution])
  const emitted = readFileSync(join(folder, 'out', file.replace('.', '.d.')), 'utf8')
  expect(existsSync(join(folder, 'node_modules/immer'))).toBe(false)
  expect(emitted).toContain('export declare const store')
  expect(emitted).not.toMatch(/immer|node_modules|: any\b/)
})
