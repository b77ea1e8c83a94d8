// A warning that no test asked for fails the test. To expect one, mock the method:
// jest.spyOn(console, 'warn').mockImplementation(() => {})
import { format } from 'node:util'

let unexpected = []

for (const method of ['warn', 'error']) {
  console[method] = (...args) => unexpected.push(format(...args))
}

afterEach(() => {
  const messages = unexpected
  unexpected = []
  expect(messages).toEqual([])
})
