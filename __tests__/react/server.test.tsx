import { renderToString } from 'react-dom/server'
import { createStore } from 'truth-store'
import { createTruth } from 'truth-store/react'

test('each request renders its own store, with no DOM', () => {
  const { Provider, useTruthSelector, useTruthLens, connect } = createTruth(
    createStore({ user: '' }),
  )
  const Connected = connect(
    ({ user }) => <u>{user}</u>,
    (s) => s,
  )
  const Page = () => (
    <>
      <b>{useTruthSelector((s) => s.user)}</b>
      <i>{useTruthLens((s) => s.user)[0]}</i>
      <Connected />
    </>
  )
  const pages = ['Ada', 'Bo'].map((user) =>
    renderToString(
      <Provider initialState={{ user }}>
        <Page />
      </Provider>,
    ),
  )
  expect(pages).toEqual(['<b>Ada</b><i>Ada</i><u>Ada</u>', '<b>Bo</b><i>Bo</i><u>Bo</u>'])
})
