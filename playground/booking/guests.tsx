import { useRef, type ReactElement } from 'react'
import { ErrorMessage, useField, useFieldArray } from 'truth-store/form/react'
import { Column, Row } from '../grid/grid'
import { form } from './draft'

function Input(props: {
  path: string
  label: string
  number?: boolean
  type?: string
}): ReactElement {
  const field = useField(props.path, { trim: true, number: props.number })
  return (
    <div className="field">
      <label htmlFor={field.id}>{props.label}</label>
      <input {...field.input()} type={props.type} />
      <ErrorMessage path={props.path} className="error" />
    </div>
  )
}

export function Guests(): ReactElement {
  const guests = useFieldArray(form, 'guests')
  const addButton = useRef<HTMLButtonElement>(null)

  function remove(index: number): void {
    guests.remove(index)
    addButton.current?.focus()
  }

  return (
    <section className="card stack">
      <h2>
        <span className="step">2</span> Tell us who is coming
      </h2>
      {guests.rows.map(({ key, path, index }) => (
        <Row key={key} gutter={10} role="group" aria-label={`Guest ${index + 1}`}>
          <Column xs="auto">
            <Input path={`${path}.name`} label={`Guest ${index + 1}`} />
          </Column>
          <Column xs={3} md={2}>
            <Input path={`${path}.age`} label="Age" number />
          </Column>
          <Column xs="content">
            <button
              type="button"
              className="beside-field"
              aria-label={`Remove guest ${index + 1}`}
              disabled={guests.rows.length === 1}
              onClick={() => remove(index)}
            >
              ✕
            </button>
          </Column>
        </Row>
      ))}
      <div>
        <button type="button" ref={addButton} onClick={() => guests.append({ name: '' })}>
          Add a guest
        </button>
      </div>
      <Input path="email" label="Email" type="email" />
    </section>
  )
}
