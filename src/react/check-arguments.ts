import { isObject } from '../values/containers.js'
import { expectFunction, expectReadable, expectThat } from '../values/expect.js'

// Development only: the callers' checks of NODE_ENV keep this file out of production bundles.

export function checkSelection(source: unknown, selector: unknown, equals: unknown): void {
  expectReadable(source, 'useStore')
  expectFunction(selector, 'a selector')
  expectFunction(equals, 'equals', 'Pass one such as deepEqual, or leave it out.')
}

export function checkSelectorOptions(deps: unknown): void {
  expectThat(
    deps == null || Array.isArray(deps),
    'after its selector, useTruthSelector takes an array of deps, an equals function, or both in that order.',
  )
}

export function checkConnect(component: unknown, mapState: unknown, mapUpdate: unknown): void {
  expectThat(
    typeof component === 'string' || typeof component === 'function' || isObject(component),
    'connect takes the component first: connect(Component, mapState, mapUpdate).',
  )
  if (mapState != null) expectFunction(mapState, 'mapState', 'Pass (state) => props, or null.')
  if (mapUpdate != null)
    expectFunction(mapUpdate, 'mapUpdate', 'Pass (update) => callbacks, or null.')
}
