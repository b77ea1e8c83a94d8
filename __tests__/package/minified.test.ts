import { runMinified } from '../support/run-minified'

const PROGRAM = `
  import { createStore } from 'truth-store'
  const store = createStore({ rows: [{}], scores: new Map() })
  for (const recipe of [(s) => s.scores.set(s.rows[0], 1), (s) => (s.box = new (class { row = s.rows[0] })())]) {
    try {
      store.update(recipe)
      console.log('stored')
    } catch (error) {
      console.log(error.code, error.message)
    }
  }
`

// Bundlers drop what they take for pure, so the unit tests on the source cannot show this.
test.each([
  ['development', [/^ESCAPED_DRAFT cannot store scores/, /^ESCAPED_DRAFT cannot store box/]],
  ['production', [/^ESCAPED_DRAFT ESCAPED_DRAFT: scores\[/, /^stored$/]],
])('a minified %s build refuses a dead draft', (mode, lines) => {
  expect(runMinified(PROGRAM, mode)).toEqual(lines.map((line) => expect.stringMatching(line)))
})
