// One way to drive both frameworks, so that each conformance test is written once.
import '../support/server-globals'
import React from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import * as inReact from 'truth-store/component/react'
import * as inVue from 'truth-store/component/vue'
import * as Vue from 'vue'
import { renderToString as renderVueToString } from 'vue/server-renderer'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

const mounted = []
afterEach(async () => {
  for (const unmount of mounted.splice(0)) await unmount()
  document.body.replaceChildren()
})

/** The markup without what either framework adds for itself, and with attributes in order. */
export function markupOf(parent) {
  return Array.from(parent.childNodes, (node) => {
    if (node.nodeType === Node.COMMENT_NODE) return ''
    if (node.nodeType === Node.TEXT_NODE) return node.data.replaceAll('<', '&lt;')
    const attributes = Array.from(node.attributes, ({ name, value }) => {
      const text = name === 'style' ? node.style.cssText : value
      return text ? ` ${name}="${text}"` : ` ${name}`
    })
    return `<${node.localName}${attributes.sort().join('')}>${markupOf(node)}</${node.localName}>`
  }).join('')
}

function createFramework({ start, act, ...rest }) {
  /** Shows what `draw(props)` makes. Given the server's `html`, it hydrates that. */
  async function show(draw, props = {}, html = undefined) {
    const container = document.body.appendChild(document.createElement('div'))
    container.innerHTML = html ?? ''
    let root
    await act(() => (root = start(container, draw, props, html !== undefined)))
    const unmount = () =>
      act(() => {
        root?.unmount()
        root = undefined
      })
    mounted.push(unmount)
    return {
      unmount,
      update: (next) => act(() => root.update(next)),
      html: () => markupOf(container),
      find: (selector) => container.querySelector(selector),
      findAll: (selector) => Array.from(container.querySelectorAll(selector)),
    }
  }
  const mount = (definition, props, html) =>
    show((given) => rest.use(definition, given), props, html)
  const fire = (element, type, init = { bubbles: true }) =>
    act(() => element.dispatchEvent(new Event(type, init)))
  return { ...rest, act, show, mount, fire }
}

export const react = createFramework({
  name: 'React',
  // In two steps: as after a real event, React renders before the microtasks that follow it.
  async act(task) {
    let result
    React.act(() => void (result = task()))
    await React.act(async () => void (await result))
  },
  element: React.createElement,
  use: (definition, props, { default: children, ...slots } = {}) =>
    React.createElement(inReact.toReact(definition), { children, slots, ...props }),
  /** A native component that draws the state of `useSetup`. */
  withSetup: (definition, draw) =>
    function Native({ given }) {
      return draw(inReact.useSetup(definition, given))
    },
  /** A native component that shows its children. */
  Section: ({ children }) => React.createElement('section', null, children),
  section: (child) => React.createElement(react.Section, null, child()),
  failing: (error) => () => {
    throw error
  },
  toHtml: async (draw) => renderToString(draw()),
  start(container, draw, props, isHydrating) {
    const root = isHydrating ? hydrateRoot(container, draw(props)) : createRoot(container)
    if (!isHydrating) root.render(draw(props))
    return { update: (next) => root.render(draw(next)), unmount: () => root.unmount() }
  },
})

export const vue = createFramework({
  name: 'Vue',
  async act(task) {
    await task()
    await Vue.nextTick()
    await Vue.nextTick()
  },
  element: Vue.h,
  use: (definition, props, slots) => Vue.h(inVue.toVue(definition), props, slots),
  withSetup: (definition, draw) => ({
    props: ['given'],
    setup(props) {
      const state = inVue.useSetup(definition, () => props.given)
      return () => draw(state.value)
    },
  }),
  Section: (_, { slots }) => Vue.h('section', slots.default()),
  section: (child) => Vue.h(vue.Section, child),
  failing: (error) => ({
    render() {
      throw error
    },
  }),
  toHtml: (draw) => renderVueToString(Vue.createSSRApp({ render: () => draw() })),
  start(container, draw, props, isHydrating) {
    const given = Vue.shallowRef(props)
    const create = isHydrating ? Vue.createSSRApp : Vue.createApp
    const app = create({ render: () => draw(given.value) })
    app.mount(container)
    return { update: (next) => void (given.value = next), unmount: () => app.unmount() }
  },
})

export const inEachFramework = (suite) => describe.each([react, vue])('in $name', suite)

/** Adds a hook for each phase, which logs `name phase`. */
export function logHooks(context, name, log) {
  for (const phase of ['Mount', 'Update', 'Unmount']) {
    context[`onBefore${phase}`](() => void log.push(`${name} before${phase}`))
  }
  for (const phase of ['Mounted', 'Updated', 'Unmounted']) {
    context[`on${phase}`](() => void log.push(`${name} ${phase.toLowerCase()}`))
  }
}

/** React reports on the console even the errors that a boundary handles. */
export const silenceErrors = () => jest.spyOn(console, 'error').mockImplementation(() => {})
