'use client'
import { useTruthLens } from './truth'

export function Greeting() {
  const [name, setName] = useTruthLens((s) => s.name)
  return (
    <>
      <p>{`Hello ${name}`}</p>
      <button onClick={() => setName(`${name}!`)}>Shout</button>
    </>
  )
}
