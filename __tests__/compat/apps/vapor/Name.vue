<script setup vapor>
import { useTruthSelector } from './truth.js'

const name = useTruthSelector((s) => s.name)
</script>

<template>
  <b>{{ name }}</b>
</template>
