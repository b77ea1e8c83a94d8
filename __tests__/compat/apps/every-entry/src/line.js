import { defineComponent, h } from 'truth-store/component'
import { jsxDEV } from 'truth-store/component/jsx-dev-runtime'
import { jsx } from 'truth-store/component/jsx-runtime'

export const Line = defineComponent({
  props: { label: '', value: '' },
  render: (_, { props }) =>
    h('p', null, jsx('b', { children: props.label }), ': ', jsxDEV('i', { children: props.value })),
})
