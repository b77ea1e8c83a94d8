<script setup vapor>
function fail() {
  throw new Error('failed')
}
</script>

<template>
  <button @click="fail">Fail</button>
</template>
