import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { buildSync } from 'esbuild'
import { entries } from '../../scripts/entries'
import { createConsumer, packTarball, run } from './consumer'

const tarball = packTarball()
const bin = (name) => resolve('node_modules/.bin', name)

test('publint finds nothing', () => {
  expect(run('.', bin('publint'), ['run', tarball, '--strict'])).toContain('All good')
})

test('Are The Types Wrong finds nothing', () => {
  expect(run('.', bin('attw'), [tarball, '--no-color'])).toContain('No problems found')
})

test('beside the build and the docs, the tarball holds one manifest for each entry', () => {
  const files = run('.', 'tar', ['-tzf', tarball]).split('\n')
  const others = files.filter((file) => !/^package\/(dist\/|docs\/|LICENSE$|\w+\.md$)/.test(file))
  const manifests = entries.map(
    ({ name }) => `${name.replace('truth-store', 'package')}/package.json`,
  )
  expect(others.sort()).toEqual(manifests.sort())
})

test('what ships has no import.meta, and React entries begin with "use client"', () => {
  const files = readdirSync('dist', { recursive: true }).filter((file) => file.endsWith('.js'))
  const textOf = (file) => readFileSync(join('dist', file), 'utf8')
  expect(files.filter((file) => textOf(file).includes('import.meta'))).toEqual([])
  const forClient = files.filter((file) => /^("use strict";\s*)?"use client"/.test(textOf(file)))
  expect(forClient).toContain('cjs/react/index.js')
  expect(forClient).toEqual(files.filter((file) => file.endsWith('react/index.js')))
})

const names = entries.map(({ name }) => name)
test.each([
  ['neither framework', [], /\/(react|vue|zustand)\b/],
  ['React alone', ['react@19', 'zustand@5'], /\/vue\b/],
  ['Vue alone', ['vue@3.5'], /\/(react|zustand)\b/],
])('with %s installed, its entries load by import and by require', (_, frameworks, others) => {
  const folder = createConsumer(
    'add-ons',
    [tarball, 'yjs@13', ...frameworks],
    ['--legacy-peer-deps'],
  )
  const installed = ['react', 'vue', 'zustand'].filter((name) =>
    existsSync(join(folder, 'node_modules', name)),
  )
  expect(installed).toEqual(frameworks.map((name) => name.split('@')[0]))
  const wanted = names.filter((name) => !others.test(name))
  for (const how of ['import', 'require']) {
    const output = run(folder, 'node', [
      '--no-experimental-require-module',
      'use.cjs',
      how,
      ...wanted,
    ])
    expect(output).toBe(`used ${wanted.length} entries`)
  }
})

test.each([
  ['truth-store', /^dist\/esm\/core\//],
  ['truth-store/react', /^dist\/esm\/(core|react)\//],
])('%s loads no add-on', (name, own) => {
  const { metafile } = buildSync({
    stdin: { contents: `export * from '${name}'`, resolveDir: '.' },
    bundle: true,
    write: false,
    metafile: true,
    tsconfigRaw: '{}',
    external: ['react', 'immer', 'fast-deep-equal'],
  })
  const files = Object.keys(metafile.inputs).filter((file) => file !== '<stdin>')
  expect(files.length).toBeGreaterThan(10)
  expect(files.filter((file) => !own.test(file))).toEqual([])
})

test.each([
  ['bundler', 'esnext', 'store.ts'],
  ['nodenext', 'nodenext', 'store.mts'],
  ['nodenext', 'nodenext', 'store.cts'],
])('a consumer emits declarations without Immer: %s, %s, %s', (resolution, module, file) => {
  // Nested, as under pnpm: the consumer cannot see the package's own dependencies.
  // Vue's declarations import @babel/types without depending on it.
  const folder = createConsumer(
    'declarations',
    [tarball, '@types/react@19', 'vue@3.5', '@babel/types@7'],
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
    'es2022,dom',
  ]
  run(folder, bin('tsc'), [file, ...flags, '--module', module, '--moduleResolution', resolution])
  const emitted = readFileSync(join(folder, 'out', file.replace('.', '.d.')), 'utf8')
  expect(existsSync(join(folder, 'node_modules/immer'))).toBe(false)
  expect(emitted).toContain('export declare const store')
  expect(emitted).not.toMatch(/immer|node_modules|: any\b/)
})
