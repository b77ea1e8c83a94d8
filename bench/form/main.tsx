import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import type { RunScene } from '../suite.ts'
import { steadyState } from '../timing.ts'
import { MESSAGE, type App, type Options } from './library.ts'

const KEYSTROKES_PER_FIELD = 8

const LIBRARIES: Record<string, () => Promise<{ App: App }>> = {
  'truth-store': () => import('./libraries/truth-store.tsx'),
  'React Hook Form': () => import('./libraries/react-hook-form.tsx'),
  'TanStack Form': () => import('./libraries/tanstack-form.tsx'),
}

/** Lets checks that a library runs in promises finish, and renders what they found. */
async function settle(): Promise<void> {
  for (let turn = 0; turn < 20; turn++) await undefined
  flushSync(() => {})
}

/** Sets the text as a browser does, behind React's own setter, and sends the event. */
async function enter(input: HTMLInputElement, text: string): Promise<void> {
  Reflect.set(HTMLInputElement.prototype, 'value', text, input)
  flushSync(() => input.dispatchEvent(new InputEvent('input', { bubbles: true })))
  await settle()
}

function valuesOf(texts: string[], { shape }: Options): Record<string, unknown> {
  if (shape === 'list') return { rows: texts.map((text) => ({ text })) }
  return Object.fromEntries(texts.map((text, index) => [`field${index}`, text]))
}

const runScene: RunScene<Options> = async (library, options) => {
  const { App } = await (LIBRARIES[library] as () => Promise<{ App: App }>)()
  const container = document.getElementById('root') as HTMLElement
  const texts = Array.from({ length: options.fields }, () => 'a')
  const fields = texts.map((_, at) =>
    options.shape === 'list' ? ['rows', at, 'text'] : [`field${at}`],
  )
  let readValues = (): unknown => undefined
  const app = (
    <App
      initialValues={valuesOf(texts, options)}
      fields={fields}
      expose={(read) => (readValues = read)}
    />
  )

  const start = performance.now()
  flushSync(() => createRoot(container).render(options.isInForm ? <form>{app}</form> : app))
  await settle()
  const mount = performance.now() - start
  await new Promise((resolve) => setTimeout(resolve, 50))

  const inputs = [...container.querySelectorAll('input')]
  const write = (index: number, text: string): Promise<void> =>
    enter(inputs[index] as HTMLInputElement, (texts[index] = text))
  let count = 0
  const type = (): Promise<void> => {
    // The stride is prime, so it spreads over all the fields.
    const index = (Math.floor(count++ / KEYSTROKES_PER_FIELD) * 7919) % texts.length
    return write(index, `a${count}`)
  }
  const { update: keystroke = NaN } = await steadyState(type)

  await write(1, '')
  await new Promise((resolve) => setTimeout(resolve, 50))
  const isRight =
    inputs.map((input) => input.value).join() === texts.join() &&
    JSON.stringify(readValues()) === JSON.stringify(valuesOf(texts, options)) &&
    container.textContent === MESSAGE
  if (!isRight) throw new Error('The form holds the wrong text, or shows the wrong errors.')
  return { mount, keystroke }
}

Object.assign(window, { runScene })
