/** @jest-environment jsdom */
import { render } from '@testing-library/react'
import React from 'react'
import { createStore } from 'truth-store'
import { createTruth } from 'truth-store/react'

afterEach(() => delete globalThis.__REACT_DEVTOOLS_GLOBAL_HOOK__)

function contextReadsWithoutProvider() {
  const spies = [jest.spyOn(React, 'use'), jest.spyOn(React, 'useContext')]
  const { useTruthSelector } = createTruth(createStore('text'))
  const Text = () => useTruthSelector((s) => s)
  expect(render(<Text />).container.textContent).toBe('text')
  return spies.flatMap(({ mock }) => mock.calls).length
}

test('an app with no Provider does not pay for a context', () => {
  expect(contextReadsWithoutProvider()).toBe(0)
})

test('with React DevTools a hook reads the context from the start, as it will when inspected', () => {
  globalThis.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {}
  expect(contextReadsWithoutProvider()).toBe(1)
})
