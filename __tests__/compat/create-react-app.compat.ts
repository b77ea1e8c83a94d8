import { entries } from '../../scripts/entries'
import { run } from '../package/consumer'
import { withBrowser } from '../support/browser'
import { createApp, expectBuildToRun, hasShim, switchReact } from './every-entry'

const open = withBrowser()

let folder
beforeAll(() => {
  // The last is what npm would install as a peer of the first's webpack plugins.
  folder = createApp({ install: ['react-scripts@5.0.1', 'vue@3.5', 'yjs@13', 'ajv@8'] })
  // What a new app has for production.
  run(folder, 'npm', ['pkg', 'set', 'browserslist=>0.2%, not dead, not op_mini all'])
  run(folder, 'npm', ['pkg', 'delete', 'type'])
})

// Under CI, a warning fails the build.
const reactScripts = (...args) =>
  run(folder, 'node', ['node_modules/react-scripts/bin/react-scripts.js', ...args], { CI: 'true' })

test.each(['17', '19'])('a production build runs on React %s', async (version) => {
  switchReact(folder, version)
  reactScripts('build')
  await expectBuildToRun(open, folder)
  expect(hasShim(folder)).toBe(version === '17')
})

test("its Jest finds every entry, and runs the README's app", () => {
  switchReact(folder, '19')
  const { numPassedTests } = JSON.parse(reactScripts('test', '--json'))
  expect(numPassedTests).toBe(2 * entries.length)
})
