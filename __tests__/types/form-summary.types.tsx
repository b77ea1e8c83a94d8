import { createForm } from 'truth-store/form'
import * as inReact from 'truth-store/form/react'
import * as inVue from 'truth-store/form/vue'
import { h } from 'vue'

const form = createForm({ initialValues: { name: '', pets: [''] }, checkCooldownMs: 1000 })

export const summary = <inReact.ErrorMessage form={form} paths={['name', ['pets', 0]]} />
// @ts-expect-error It takes a list of paths.
export const one = <inReact.ErrorMessage form={form} paths="name" />

h(inVue.ErrorMessage, { form, paths: ['name', ['pets', 0]] })
// @ts-expect-error It takes a list of paths.
h(inVue.ErrorMessage, { form, paths: 'name' })
