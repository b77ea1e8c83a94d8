import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { entries } from '../../scripts/entries'
import { run } from '../package/consumer'
import { withBrowser } from '../support/browser'
import { createApp, expectBuildToRun, hasShim, switchReact } from './every-entry'

const open = withBrowser()

const VITES = [5, 7, 8]
const BUILDS = [
  ...VITES.map((major) => [
    `Vite ${major}`,
    [`node_modules/vite${major}/bin/vite.js`, 'build', '--outDir', 'build', '--sourcemap'],
  ]),
  ['Rollup', ['node_modules/rollup/dist/bin/rollup', '--config']],
]

let folder
beforeAll(() => {
  folder = createApp({
    install: [
      ...VITES.map((major) => `vite${major}@npm:vite@${major}`),
      'rollup@latest',
      '@rollup/plugin-commonjs@29',
      '@rollup/plugin-node-resolve@16',
      '@rollup/plugin-replace@6',
      'vue@3.5',
      'yjs@13',
    ],
  })
})

test('the app imports every entry', () => {
  const source = readdirSync(join(folder, 'src'))
    .map((file) => readFileSync(join(folder, 'src', file), 'utf8'))
    .join('\n')
  const isImported = ({ name }) => new RegExp(`^import .*'${name}'$`, 'm').test(source)
  expect(entries.filter((entry) => !isImported(entry))).toEqual([])
})

describe.each(['19', '17'])('on React %s', (version) => {
  beforeAll(() => switchReact(folder, version))

  test.each(BUILDS)('a production build by %s runs', async (_, args) => {
    rmSync(join(folder, 'build'), { recursive: true, force: true })
    run(folder, 'node', args)
    await expectBuildToRun(open, folder)
    expect(hasShim(folder)).toBe(version === '17')
  })
})
