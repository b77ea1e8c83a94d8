// Prints the counts that a component renders, whose equality function takes neighbours for the same.
const { createElement } = require('react')
const { act, create: render } = require('react-test-renderer')
const { create } = require('truth-store/zustand')

globalThis.IS_REACT_ACT_ENVIRONMENT = true
const useCounter = create(() => ({ count: 0 }))
const rendered = []

function Count() {
  const count = useCounter(
    (s) => s.count,
    (a, b) => b - a < 2,
  )
  rendered.push(count)
  return null
}

act(() => void render(createElement(Count)))
for (const count of [1, 2]) act(() => void useCounter.truth.update({ count }))
console.log(`rendered ${rendered}`)
