import { createRoot } from 'react-dom/client'
import { createForm, email, min, required } from 'truth-store/form'
import { ErrorMessage, Form, useField } from 'truth-store/form/react'
import { keepComplaints } from './complaints'

keepComplaints()

const form = createForm({
  initialValues: { email: '', age: undefined, agreed: false },
  rules: {
    email: [required('Who are you?'), email('Not an address')],
    age: [min(18, 'Too young')],
  },
  onSubmit: (values) => void (window.submitted = values),
})

function App() {
  const address = useField(form, 'email')
  const age = useField(form, 'age', { number: true })
  const agreed = useField(form, 'agreed')
  return (
    <Form form={form}>
      <input {...address.input()} />
      <ErrorMessage path="email" />
      <input {...age.input()} type="number" />
      <ErrorMessage path="age" />
      <input {...agreed.checkbox()} />
      <button>Send</button>
    </Form>
  )
}

createRoot(document.getElementById('root')).render(<App />)
