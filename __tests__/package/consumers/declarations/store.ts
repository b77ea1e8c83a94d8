import { createStore, derive, Truth } from 'truth-store'
import { defineComponent, h } from 'truth-store/component'
import { toReact } from 'truth-store/component/react'
import { toVue } from 'truth-store/component/vue'
import { devtools } from 'truth-store/devtools'
import { createForm, required } from 'truth-store/form'
import { useField, useFieldArray } from 'truth-store/form/react'
import { useField as useVueField } from 'truth-store/form/vue'
import { createHistory, record } from 'truth-store/history'
import { combineModels, defineModel, liveView } from 'truth-store/models'
import { persist } from 'truth-store/persist'
import { createTruth as createVueTruth } from 'truth-store/vue'
import { createTruth } from 'truth-store/react'

export const store = createStore({ user: { name: 'Ada', tags: ['a'] }, count: 0 })
export const { update, set, storeFor, updaterFor, watch } = store
export const user = store.storeFor((s) => s.user)
export const updateUser = store.updaterFor((s) => s.user)
export const double = derive(store, (s) => s.count * 2)

export const truth = createTruth(store)
export const { Provider, connect, useTruthLens, useTruthSelector, useTruthStore, useTruthUpdate } =
  truth
export const useName = () => useTruthLens((s) => s.user.name)
export const Name = connect(
  (props: { name: string; id: number }) => props.name,
  (s) => ({ name: s.user.name }),
)

export class Cart extends Truth<{ items: string[] }> {
  items() {
    return this.storeFor((s) => s.items)
  }
}

export const saved = persist(store, { key: 'app' })
export const history = createHistory(store)
export const log = record(store)
export const disconnect = devtools(store)
export const view = liveView(store)
export const forVue = createVueTruth(store)

export const counter = defineModel({
  state: { count: 0 },
  actions: { add: (state, by: number) => void (state.count += by) },
  effects: ({ actions }) => ({ addLater: async () => actions.add(1) }),
})
export const { store: modelStore, actions } = combineModels({ counter })

export const form = createForm({
  initialValues: { name: '', tags: [''] },
  rules: { name: [required()] },
})
export const nameField = form.field('name')
export const useFields = () =>
  [useField(form, 'name'), useFieldArray(form, 'tags'), useVueField(form, 'name')] as const

export const badge = defineComponent({
  props: { label: '' },
  setup: () => ({ count: createStore(0) }),
  render: ({ count }, { props }) => h('b', null, props.label, count),
})
export const ReactBadge = toReact(badge)
export const VueBadge = toVue(badge)
