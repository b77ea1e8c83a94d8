/** @jest-environment jsdom */
import { frameworks } from './frameworks'
import { fireEvent } from '@testing-library/react'
import { createForm } from 'truth-store/form'

const { h, mount, useField } = frameworks[0][1]
const { prototype } = Intl.NumberFormat
const { formatToParts } = prototype
beforeAll(() => void delete prototype.formatToParts)
afterAll(() => void (prototype.formatToParts = formatToParts))

test.each([
  'en',
  'de',
  'de-CH',
  'fr',
  'es',
  'en-IN',
  'ar-EG',
  'fa',
  'bn',
  'ff-Adlm',
  'en-US-posix',
])('a number is read as %s writes it where there is no formatToParts', (locale) => {
  const form = createForm({ initialValues: { sum: 0 }, locale })
  mount(() => h('input', useField(form, 'sum', { number: true }).input()))
  const value = (987654321.25).toLocaleString(locale)
  fireEvent.change(document.querySelector('input'), { target: { value } })
  expect(form.values.state.sum).toBe(987654321.25)
})
