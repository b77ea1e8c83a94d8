import { buildSync } from 'esbuild'
import { execFileSync } from 'node:child_process'

const PROGRAM = `
  import { byId, createStore } from 'truth-store'
  const store = createStore({ count: 1, todos: [{ id: 1, title: 'a' }] })
  const id = '1'
  for (const selector of [
    (s) => byId(s.todos, id).title,
    (s) => s.todos.find((todo) => todo.id === id)?.title,
    (s) => s.count * 2,
  ]) {
    try {
      store.set(selector, 'b')
    } catch (error) {
      console.log(error.message)
    }
  }
`

test('a minified production build says what a selector failed to find', () => {
  const { outputFiles } = buildSync({
    stdin: { contents: PROGRAM, resolveDir: '.' },
    bundle: true,
    minify: true,
    write: false,
    tsconfigRaw: '{}',
    define: { 'process.env.NODE_ENV': '"production"' },
  })
  const output = execFileSync(process.execPath, { input: outputFiles[0].text, encoding: 'utf8' })
  expect(output.trim().split('\n')).toEqual([
    "NOT_A_PLACE: todos has no row whose id is '1'",
    'NOT_A_PLACE: todos has no item that find accepts',
    'NOT_A_PLACE: the selector computes a value from count',
  ])
})
