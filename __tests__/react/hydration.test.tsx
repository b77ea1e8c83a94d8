/** @jest-environment jsdom */
import '../support/server-globals'
import { act } from '@testing-library/react'
import { StrictMode, Suspense, use } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { createStore, derive } from 'truth-store'
import { createTruth, useStore } from 'truth-store/react'

function makeApp(gate) {
  const store = createStore({ name: 'server' })
  const { useTruthSelector } = createTruth(store)
  const sources = [store.storeFor(['name']), derive([store], (s) => [s.name])]
  const Name = () => (
    <p>
      {useTruthSelector((s) => [s.name])} {useStore(sources[0])} {useStore(sources[1])}
    </p>
  )
  const Late = () => (gate && use(gate), (<Name />))
  return {
    store,
    app: (
      <StrictMode>
        <Name />
        <Suspense>
          <Late />
        </Suspense>
      </StrictMode>
    ),
  }
}

async function hydrate(app) {
  const container = document.createElement('div')
  container.innerHTML = renderToString(makeApp().app)
  const paragraphs = [...container.querySelectorAll('p')]
  const onRecoverableError = jest.fn()
  await act(async () => void hydrateRoot(container, app, { onRecoverableError }))
  // The server's own elements: had React thrown them away, these would keep their old text.
  return { onRecoverableError, texts: () => paragraphs.map((p) => p.textContent) }
}

test('hydration renders from the initial state, then catches up', async () => {
  const { store, app } = makeApp()
  store.update({ name: 'client' })
  const { texts, onRecoverableError } = await hydrate(app)
  expect(texts()).toEqual(['client client client', 'client client client'])
  expect(onRecoverableError).not.toHaveBeenCalled()
})

test('so does a Suspense boundary that hydrates late', async () => {
  let open
  const { store, app } = makeApp(new Promise((resolve) => (open = resolve)))
  const { texts, onRecoverableError } = await hydrate(app)
  await act(async () => void store.update({ name: 'client' }))
  expect(texts()).toEqual(['client client client', 'server server server'])
  await act(async () => open())
  expect(texts()[1]).toBe('client client client')
  expect(onRecoverableError).not.toHaveBeenCalled()
})
