/** @jest-environment jsdom */
import { act, fireEvent, render, screen } from '@testing-library/react'
import ts from 'typescript'
import { codeBlocksOf } from '../scripts/code-blocks'

// The shop's modules are compiled as the test opens it.
jest.setTimeout(60_000)

function loadShop() {
  const { file, code } = codeBlocksOf('README.md').find((block) => block.file === 'shop.tsx')
  const { outputText } = ts.transpileModule(code, {
    fileName: file,
    compilerOptions: { module: 'commonjs', target: 'es2022', jsx: 'react-jsx' },
  })
  const shop = {}
  new Function('exports', 'require', outputText)(shop, jest.requireActual)
  return shop
}

test("the README's shop renames its user, adds tea, and opens with its cart alone", async () => {
  const { AddTea, updateUser, saved } = loadShop()
  render(<AddTea />)
  act(() => void updateUser({ name: 'Ada' }))
  fireEvent.click(screen.getByRole('button'))
  expect(screen.getByRole('button').textContent).toBe('Tea for Ada (1)')
  await saved.flush()
  saved.stop()

  const reloaded = loadShop()
  reloaded.saved.stop()
  expect(reloaded.shop.state).toEqual({ user: { name: 'Guest' }, cart: ['tea'] })
})
