import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { testPage, withBrowser } from '../support/browser'

const open = withBrowser()
let server, todos, saves

// It answers a save only when the test says how.
beforeEach(async () => {
  todos = Array.from({ length: 200 }, (_, id) => ({ id, title: `Task ${id}`, tags: ['a'] }))
  saves = new Map()
  server = createServer(async (request, response) => {
    const send = (data) => response.end(JSON.stringify(data))
    response.setHeader('Access-Control-Allow-Origin', '*')
    if (request.method === 'GET') return send(todos)
    saves.set(await text(request), (isSaved) => send({ isSaved }))
    server.emit('save')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
})

afterEach(() => {
  server.close()
  server.closeAllConnections()
})

async function openList() {
  const page = await open(testPage(`query.html?api=http://127.0.0.1:${server.address().port}`))
  await page.getByText('Task 199').waitFor()
  return page
}

/** Has TanStack Query fetch again, and gives the ids of the rows that rendered. */
const refetch = (page) =>
  page.evaluate(async () => {
    window.rendered.length = 0
    await window.client.refetchQueries()
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
    return window.rendered
  })

/** A click adds a `!` to the title. */
const rename = (page, name) =>
  Promise.all([once(server, 'save'), page.getByRole('button', { name, exact: true }).click()])

async function answer(page, title, isSaved) {
  const answered = page.waitForEvent('requestfinished')
  const refusals = await page.evaluate(() => window.store.state.refusals)
  saves.get(title)(isSaved)
  await answered
  if (!isSaved) await page.waitForFunction((n) => window.store.state.refusals > n, refusals)
}

const titles = async (page) => (await page.getByRole('button').allTextContents()).slice(0, 3)

test('a refetch renders only the rows that changed, and leaves the cache unfrozen', async () => {
  const page = await openList()
  expect(await refetch(page)).toEqual([])
  todos[7].title = 'Edited'
  expect(await refetch(page)).toEqual([7])
  todos.unshift({ id: 200, title: 'New', tags: [] })
  expect(await refetch(page)).toEqual([200])

  const isFrozen = await page.evaluate(() => {
    const cached = window.client.getQueryData(['todos'])
    return [cached, ...cached, ...cached.map((todo) => todo.tags)].some(Object.isFrozen)
  })
  expect(isFrozen).toBe(false)
})

test('a refused edit goes, while refetched data and another edit stay', async () => {
  const page = await openList()
  await rename(page, 'Task 0')
  todos.unshift({ id: 200, title: 'New', tags: [] })
  // The server lists the new title before it decides, so that only the refusal can remove it.
  todos[1].title = 'Task 0!'
  await refetch(page)
  await rename(page, 'Task 1')
  expect(await titles(page)).toEqual(['New', 'Task 0!', 'Task 1!'])
  await answer(page, 'Task 0!', false)
  expect(await titles(page)).toEqual(['New', 'Task 0', 'Task 1!'])
})

test.each([
  [{ 'Task 0!': false, 'Task 0!!': false }, 'Task 0'],
  [{ 'Task 0!!': false, 'Task 0!': false }, 'Task 0'],
  [{ 'Task 0!': true, 'Task 0!!': false }, 'Task 0!'],
  [{ 'Task 0!!': true, 'Task 0!': false }, 'Task 0!!'],
])('two edits of one title, answered %j, give %s', async (answers, title) => {
  const page = await openList()
  await rename(page, 'Task 0')
  await rename(page, 'Task 0!')
  for (const [sent, isSaved] of Object.entries(answers)) await answer(page, sent, isSaved)
  expect((await titles(page))[0]).toBe(title)

  const undone = await page.evaluate(() => {
    const { status, undo } = window.undoHistory
    const hadStep = status.state.canUndo
    undo()
    return [hadStep, window.store.state.todos[0].title, status.state.canUndo]
  })
  expect(undone).toEqual([title !== 'Task 0', 'Task 0', false])
})
