import { run } from '../package/consumer'
import { createProject } from './project'

test('on React 19.2, a component that an Activity hid shows what changed meanwhile', () => {
  const folder = createProject('activity', {
    install: ['react@19.2.0', 'react-dom@19.2.0'],
    link: ['jsdom'],
  })
  expect(run(folder, 'node', ['main.js'])).toBe('new new')
})
