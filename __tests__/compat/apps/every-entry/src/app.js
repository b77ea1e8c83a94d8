import { createElement, Fragment } from 'react'
import { toReact } from 'truth-store/component/react'
import { toVue } from 'truth-store/component/vue'
import { required } from 'truth-store/form'
import * as reactForm from 'truth-store/form/react'
import * as vueForm from 'truth-store/form/vue'
import { useStore } from 'truth-store/react'
import { useStore as useStoreInVue } from 'truth-store/vue'
import { create } from 'truth-store/zustand'
import { createApp, h } from 'vue'
import { Line } from './line.js'
// The test writes this file from the first code block of README.md.
import { Footer, List } from './readme.js'
import { edit, remote, visits } from './stores.js'

const [ReactLine, VueLine] = [toReact(Line), toVue(Line)]
const useCups = create(() => ({ cups: 0 }))
const formOptions = { initialValues: { name: 'Ada' }, rules: { name: [required()] } }

function InReact() {
  const name = reactForm.useField(reactForm.useForm(formOptions), 'name')
  const values = {
    visits: useStore(visits, (s) => s.count),
    cups: useCups((s) => s.cups),
    'React form': name.value,
  }
  function onClick() {
    useCups.truth.update((s) => s.cups++)
    name.setValue('Bo')
    edit()
  }
  return [
    createElement('button', { key: 'edit', onClick }, 'Edit'),
    ...Object.entries(values).map(([label, value]) =>
      createElement(ReactLine, { key: label, label, value: String(value) }),
    ),
  ]
}

const InVue = {
  setup() {
    const name = vueForm.useField(vueForm.useForm(formOptions), 'name')
    const days = useStoreInVue(remote, (s) => [...s.days].join())
    return () => [
      h(VueLine, { label: 'days', value: days.value }),
      h(VueLine, { label: 'Vue form', value: name.value }),
    ]
  },
}

export function start(render) {
  const parts = [List, Footer, InReact].map((part) => createElement(part))
  render(createElement(Fragment, null, ...parts), document.getElementById('react'))
  createApp(InVue).mount('#vue')
}
