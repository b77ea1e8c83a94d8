/** @jest-environment jsdom */
import { fireEvent, screen } from '@testing-library/react'
import { createStore, derive } from 'truth-store'
import { createTruth } from 'truth-store/react'
import { renderStrict } from '../support/react'

function createShop(name, items) {
  const cart = createStore({ items })
  const user = createStore({ name })
  return derive([cart, user], (c, u) => ({ cart: c, user: u, updateCart: cart.update }))
}

test('a callback of joined stores writes to those on screen, with a Provider and without', () => {
  const { connect, Provider } = createTruth(createShop('Ada', ['tea']))
  const Basket = connect(
    ({ label, clear }) => <button onClick={clear}>{label}</button>,
    (s) => ({ label: `${s.user.name}: ${s.cart.items.length}` }),
    (_update, _props, shop) => ({ clear: () => void shop.state.updateCart({ items: [] }) }),
  )
  renderStrict(
    <>
      <Basket />
      <Provider store={createShop('Bo', ['jam', 'oats'])}>
        <Basket />
      </Provider>
    </>,
  )
  const labels = () => screen.getAllByRole('button').map((button) => button.textContent)

  fireEvent.click(screen.getByText('Bo: 2'))
  expect(labels()).toEqual(['Ada: 1', 'Bo: 0'])
  fireEvent.click(screen.getByText('Ada: 1'))
  expect(labels()).toEqual(['Ada: 0', 'Bo: 0'])
})
