<script setup vapor>
import { useStore } from 'truth-store/vue'
import Row from './Row.vue'
import { store } from './truth.js'

const count = useStore(store, (s) => s.rows.length)
</script>

<template>
  <Row v-for="n in count" :key="n" :index="n - 1" />
</template>
