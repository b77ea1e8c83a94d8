import { resolve } from 'node:path'
import { entries, manifest } from '../../scripts/entries'
import { run } from '../package/consumer'
import { createProject } from './project'

test('Jest with no configuration loads every entry, on Node and in jsdom', () => {
  const folder = createProject('jest', {
    link: [...Object.keys(manifest.peerDependencies), 'react-dom'],
  })
  const output = run(folder, 'node', [resolve('node_modules/jest/bin/jest.js'), '-i', '--json'])
  expect(JSON.parse(output).numPassedTests).toBeGreaterThan(2 * entries.length)
})
