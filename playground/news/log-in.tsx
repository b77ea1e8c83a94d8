import type { ReactElement, SyntheticEvent } from 'react'
import { RenderCount } from '../shell/render-count'
import { useTruthLens } from './store'

export function LogIn(): ReactElement {
  const [name, setName] = useTruthLens((s) => s.user.name)
  const [loggedIn, setLoggedIn] = useTruthLens((s) => s.user.loggedIn)

  function submit(event: SyntheticEvent): void {
    event.preventDefault()
    setLoggedIn(!loggedIn)
  }

  return (
    <form className="card stack widget" onSubmit={submit}>
      <div className="cluster spread">
        <h2>Account</h2>
        <RenderCount of="log-in" />
      </div>
      {loggedIn ? (
        <p className="greeting">Welcome, {name}</p>
      ) : (
        <label className="field">
          <span>Your name</span>
          <input value={name} onChange={(event) => setName(event.target.value)} required />
        </label>
      )}
      <button className="primary">{loggedIn ? 'Log out' : 'Log in'}</button>
    </form>
  )
}
