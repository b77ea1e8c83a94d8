import { setTimeout } from 'node:timers/promises'
import { Suspense } from 'react'
import { createStore } from 'truth-store'
import { Greeting } from './greeting'
import { Provider } from './truth'

const arrivals = createStore(0)

/** Renders only once a second request has begun, so that the two are sure to overlap. */
async function Late({ isAlone }) {
  await setTimeout(200)
  while (!isAlone && arrivals.state < 2) await setTimeout(200)
  return <Greeting />
}

export default async function Page({ searchParams }) {
  const { name, alone } = await searchParams
  if (alone === undefined) arrivals.update((count) => count + 1)
  return (
    <Provider initialState={{ name }}>
      <Greeting />
      <Suspense>
        <Late isAlone={alone !== undefined} />
      </Suspense>
    </Provider>
  )
}
