<script setup vapor>
import { required } from 'truth-store/form'
import { ErrorMessage, Form, useField, useFieldArray, useForm } from 'truth-store/form/vue'
import { log } from './truth.js'

const form = useForm({
  initialValues: { name: '', city: '', days: ['Tue'], guests: [] },
  rules: { name: [required()] },
  onSubmit: (values) => void log.push(values),
})
const name = useField(form, 'name')
const city = useField(form, 'city')
const days = useField(form, 'days')
const guests = useFieldArray(form, 'guests')
</script>

<template>
  <Form :form="form">
    <input v-bind="name.input()" :ref="name.ref" />
    <ErrorMessage path="name" class="error" />
    <input v-model="city.value" name="city" />
    <select v-bind="days.select()" :ref="days.ref">
      <option>Mon</option>
      <option>Tue</option>
    </select>
    <button type="button" @click="guests.append('Bo')">Guests: {{ guests.rows.length }}</button>
    <button>Join</button>
  </Form>
</template>
