import { createContext, createElement as h, useContext, useState } from 'react'
import { initialize } from 'react-devtools-inline/backend'
import { createStore } from 'truth-store'
import { createTruth } from 'truth-store/react'

// Before DevTools is set up, as in an app that imports its store first.
const { Provider, useTruthSelector, useTruthUpdate } = createTruth(createStore({ name: 'Ada' }))
const Theme = createContext('light')
const HIDE_DOM_ELEMENTS = { type: 1, value: 7, isEnabled: true }

function Name({ id }) {
  return h('p', { id }, useState(useTruthSelector((s) => s.name))[0])
}

function Themed() {
  const update = useTruthUpdate()
  return h('p', { id: 'themed', onClick: () => update({ name: 'Cy' }) }, useContext(Theme))
}

const valuesOf = (hooks) => hooks.flatMap(({ value, subHooks }) => [value, ...valuesOf(subHooks)])

/** Renders components before and after the first Provider, and gives the texts in each one's hooks. */
window.inspectAll = async () => {
  initialize(window)
  const { createRoot } = await import('react-dom/client')
  const { flushSync } = await import('react-dom')
  const root = createRoot(document.body.appendChild(document.createElement('div')))
  const [early, themed] = [h(Name, { id: 'early' }), h(Themed)]
  const render = (late) =>
    flushSync(() => root.render(h(Theme, { value: 'dark' }, early, themed, late)))
  render(null)
  render(h(Provider, { initialState: { name: 'Bo' } }, h(Name, { id: 'late' })))

  const [renderer] = window.__REACT_DEVTOOLS_GLOBAL_HOOK__.rendererInterfaces.values()
  renderer.flushInitialOperations()
  renderer.updateComponentFilters([HIDE_DOM_ELEMENTS])
  return ['early', 'themed', 'late'].map((name) => {
    const id = renderer.getElementIDForHostInstance(document.getElementById(name))
    const { value, message } = renderer.inspectElement(1, id, ['hooks'], true)
    return message ?? valuesOf(value.hooks.data).findLast((held) => typeof held === 'string')
  })
}
