import { cpSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { manifest } from '../../scripts/entries'
import { run } from '../package/consumer'
import { createProject } from './project'

const SUITES = ['react', 'form', 'component']

/** Leaves out the test files that never reach React, in which there is nothing to compile. */
const isWanted = (path) =>
  !path.includes('.test.') || /from '.*(react|frameworks)/.test(readFileSync(path, 'utf8'))

test('the React, form and component tests pass with the React Compiler on', () => {
  const folder = createProject('compiler', {
    install: ['babel-plugin-react-compiler@1.0.0', '@babel/core@7.28.5'],
    link: Object.keys(manifest.devDependencies),
  })
  for (const name of [...SUITES, 'support']) {
    cpSync(join('__tests__', name), join(folder, name), { recursive: true, filter: isWanted })
  }
  run(folder, 'node', [resolve('node_modules/jest/bin/jest.js'), '--runInBand', '--no-cache'])

  // The compiler passes over what it cannot compile, and says nothing.
  const compiled = readFileSync(join(folder, 'compiled.txt'), 'utf8').split('\n')
  const countIn = (path) => compiled.filter((file) => file.startsWith(path)).length
  expect(countIn('react/')).toBeGreaterThan(20)
  expect(countIn('component/')).toBeGreaterThan(0)
  expect(countIn('memoized.test.jsx')).toBe(4)
})
