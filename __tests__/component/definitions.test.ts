import { createStore } from 'truth-store'
import { createElement, defineComponent, h } from 'truth-store/component'
import { jsxDEV } from 'truth-store/component/jsx-dev-runtime'
import { jsx, jsxs } from 'truth-store/component/jsx-runtime'
import { toReact } from 'truth-store/component/react'
import { toVue } from 'truth-store/component/vue'
import { errorOf } from '../support/helpers'

test.each([
  ['no options', () => defineComponent(), 'needs an object'],
  ['a list of props', () => defineComponent({ props: ['a'] }), 'map each name to its default'],
  ['a setup that is no function', () => defineComponent({ setup: {} }), 'the setup of Component'],
  ['a template', () => defineComponent({ name: 'A', render: '<p/>' }), 'the render of A'],
  ['a reserved prop', () => defineComponent({ props: { children: 1 } }), 'named children'],
  ['a hyphenated prop', () => defineComponent({ props: { 'max-size': 1 } }), 'camelCase'],
  ['bare options for toReact', () => toReact({ render() {} }), 'expected a definition'],
  ['nothing for toVue', () => toVue(), 'expected a definition'],
  ['a native component as a tag', () => h(toVue(defineComponent({}))), 'through a slot'],
  ['a string as a ref', () => h('p', { ref: 'name' }), 'a ref must be'],
])('%s is refused at once', (_, call, message) => {
  expect(errorOf(call)).toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringContaining(message),
  })
})

test('every way to compile JSX makes the node that h makes', () => {
  const node = h('p', { id: 'a', key: 1 }, 'x', 'y')
  const props = { id: 'a', children: ['x', 'y'] }
  expect(jsx('p', props, 1)).toEqual(node)
  expect(jsxs('p', props, 1)).toEqual(node)
  expect(jsxDEV('p', props, 1, true, { fileName: 'a.tsx' }, undefined)).toEqual(node)
  expect(createElement('p', { id: 'a', key: 1, __self: {}, __source: {} }, 'x', 'y')).toEqual(node)
})

test('a node kept in a store leaves its ref writable', () => {
  const ref = { current: null }
  createStore({ content: h('p', { ref }) })
  expect(Object.isFrozen(ref)).toBe(false)
})
