// One form in a plain `form` element, which either framework can render as a server would, and hydrate.
import React from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { createForm } from 'truth-store/form'
import * as inReact from 'truth-store/form/react'
import * as inVue from 'truth-store/form/vue'
import * as Vue from 'vue'
import * as VueServer from 'vue/server-renderer'

const initialValues = {
  name: '',
  card: '',
  note: 'Hello',
  age: 30,
  level: '',
  terms: false,
  topics: ['news'],
  plan: 1,
  size: 'm',
  days: ['mon'],
  photo: null,
}
const form = createForm({ initialValues })

const useFields = (useField) =>
  Object.fromEntries(
    Object.keys(initialValues).map((path) => [
      path,
      useField(form, path, { number: path === 'age' }),
    ]),
  )

function draw(h, fields, props) {
  const options = (...values) => values.map((value) => h('option', { key: value, value }, value))
  return h(
    'form',
    props,
    h('input', { ...fields.name.input(), autoComplete: 'cc-name' }),
    h('input', { ...fields.card.input(), autoComplete: 'cc-number' }),
    h('textarea', fields.note.input()),
    h('input', { ...fields.age.input(), type: 'number' }),
    h('input', { ...fields.level.input(), type: 'range' }),
    h('input', fields.terms.checkbox()),
    ...['news', 'tips'].map((topic) => h('input', fields.topics.checkbox(topic))),
    ...[1, 2].map((plan) => h('input', fields.plan.radio(plan))),
    h('select', fields.size.select(), options('s', 'm', 'l')),
    h('select', fields.days.select(), options('mon', 'tue', 'wed')),
    h('input', fields.photo.file()),
    h('input', { name: 'unbound' }),
    h('button', null, 'Send'),
    h('button', { type: 'reset' }, 'Clear'),
  )
}

function ReactApp() {
  const [sent, action] = React.useActionState(async (count) => {
    await window.duringAction?.()
    return count + 1
  }, 0)
  React.useEffect(() => void (document.title = `sent ${sent}`))
  const props = { action, onReset: () => window.onReset?.() }
  return draw(React.createElement, useFields(inReact.useField), props)
}

const VueApp = Vue.defineComponent(() => {
  const fields = useFields(inVue.useField)
  Vue.onMounted(() => (document.title = 'sent 0'))
  return () => draw(Vue.h, fields, { onReset: () => window.onReset?.() })
})

const root = document.getElementById('root')
const query = new URLSearchParams(location.search)
const { render, hydrate } = {
  React: {
    render: () => renderToString(React.createElement(ReactApp)),
    hydrate: () => void hydrateRoot(root, React.createElement(ReactApp)),
  },
  Vue: {
    render: () => VueServer.renderToString(Vue.createSSRApp(VueApp)),
    hydrate: () => void Vue.createSSRApp(VueApp).mount(root),
  },
}[query.get('framework')]

Object.assign(window, { form, render, hydrate })
