// Run by Create React App's Jest, which does not read `exports`.
import { act } from 'react'
import { createRoot } from 'react-dom/client'
import { exports as targets } from 'truth-store/package.json'
import { Footer, List } from './readme.js'

const names = Object.keys(targets)
  .filter((subpath) => subpath !== './package.json')
  .map((subpath) => `truth-store${subpath.slice(1)}`)

test.each(names)('%s is found', (name) => {
  expect(require.resolve(name)).toContain('cjs')
})

// Yjs itself needs a Jest that reads `exports`.
test.each(names.filter((name) => name !== 'truth-store/yjs'))('%s loads', (name) => {
  expect(Object.keys(jest.requireActual(name)).length > 0).toBe(name !== 'truth-store/react/17')
})

test("the README's app runs", () => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true
  const page = document.body.appendChild(document.createElement('div'))
  act(() => createRoot(page).render([<List key="list" />, <Footer key="footer" />]))
  act(() => page.querySelector('button').click())
  expect(page.textContent).toBe('✓0 left')
})
