<script setup vapor>
import { useStore } from 'truth-store/vue'
import { onBeforeUnmount } from 'vue'
import { log, store } from './truth.js'

const props = defineProps(['index'])
const id = useStore(store, (s) => s.rows[props.index].id)
onBeforeUnmount(() => log.push(`left ${id.value}`))
</script>

<template>
  <i>{{ id }}</i>
</template>
