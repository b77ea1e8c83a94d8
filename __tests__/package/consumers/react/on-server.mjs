import { createRequire } from 'node:module'
import React from 'react'
import { createStore } from 'truth-store'
import { createTruth } from 'truth-store/react'

for (const name of process.argv.slice(2)) await import(name)

const { renderToStaticMarkup } = createRequire(import.meta.url)('react-dom/server')
console.error = (message) => console.log(message)

const { Provider, useTruthLens } = createTruth(createStore({ name: '' }))
const Name = () => React.createElement('p', null, useTruthLens((s) => s.name)[0])
const page = React.createElement(
  Provider,
  { initialState: { name: 'Ada' } },
  React.createElement(Name),
)
console.log(renderToStaticMarkup(page))
