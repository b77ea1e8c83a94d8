<script setup vapor>
import { createStore } from 'truth-store'
import { defineComponent } from 'truth-store/component'
import { useSetup } from 'truth-store/component/vue'
import Failing from './Failing.vue'
import { log } from './truth.js'

const counter = defineComponent({
  name: 'Counter',
  setup({ onMounted, onError }) {
    const count = createStore(0)
    onMounted(() => log.push('mounted'))
    onError((error) => {
      throw new Error(`the counter ${error.message}`)
    })
    return { count, add: () => count.replace(count.state + 1) }
  },
})
const state = useSetup(counter)
</script>

<template>
  <button @click="state.add">Count: {{ state.count }}</button>
  <Failing />
</template>
