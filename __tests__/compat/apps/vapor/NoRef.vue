<script setup vapor>
import { useField, useForm } from 'truth-store/form/vue'

const name = useField(useForm({ initialValues: { name: '' } }), 'name')
</script>

<template>
  <input v-bind="name.input()" />
</template>
