<script setup vapor>
import { createStore } from 'truth-store'
import Name from './Name.vue'
import { provideStore, useTruthLens } from './truth.js'

provideStore(createStore({ name: 'own' }))
const name = useTruthLens((s) => s.name)
</script>

<template>
  <input v-model="name" />
  <Name />
</template>
