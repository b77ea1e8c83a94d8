<script setup vapor>
import { useField, useForm } from 'truth-store/form/vue'
import Name from './Name.vue'

const form = useForm({ initialValues: { title: '', note: '' } })
const title = useField(form, 'title')
const note = useField(form, 'note')
</script>

<template>
  <div>
    <Name />
    <input v-bind="title.input()" :ref="title.ref" />
    <textarea v-bind="note.input()" :ref="note.ref" />
    <output>{{ title.value }} {{ note.value }}</output>
  </div>
</template>
