import { createRoot } from 'react-dom/client'
import { createForm } from 'truth-store/form'
import { ErrorMessage, Form, useField } from 'truth-store/form/react'
import { useStore } from 'truth-store/react'

const form = createForm({
  initialValues: { count: undefined, photo: null },
  async onSubmit() {
    await new Promise((resolve) => setTimeout(resolve, 50))
    throw new Error('The server is down')
  },
})

function App() {
  const count = useField(form, 'count', { number: true })
  const photo = useField(form, 'photo')
  return (
    <Form form={form}>
      <fieldset disabled={useStore(form.status, (status) => status.submitting)}>
        <input {...count.input()} type="number" />
        <ErrorMessage path="count" />
        <input {...photo.file()} />
        <button>Send</button>
      </fieldset>
    </Form>
  )
}

addEventListener('unhandledrejection', (event) => {
  event.preventDefault()
  document.title = event.reason.message
})
Object.assign(window, { form })
createRoot(document.getElementById('root')).render(<App />)
