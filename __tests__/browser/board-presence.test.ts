import { playground, withBrowser } from '../support/browser'

const open = withBrowser()

test('a pane shows which card the other user is editing, while both are online', async () => {
  const page = await open(playground('board.html'))
  const [left, right] = ['Left', 'Right'].map((name) => page.getByRole('region', { name }))
  const edited = (pane) =>
    pane
      .getByRole('listitem')
      .filter({ hasText: 'Left is editing' })
      .getByLabel('Title')
      .evaluateAll((fields) => fields.map((field) => field.value))

  await left.getByLabel('Title').nth(1).click()
  expect([await edited(left), await edited(right)]).toEqual([[], ['Take screenshots']])
  await left.getByLabel('Title').nth(2).click()
  expect(await edited(right)).toEqual(['Choose a name'])

  // A real click would take the focus from the card.
  await right.getByRole('switch').dispatchEvent('click')
  expect(await edited(right)).toEqual([])
  await right.getByRole('switch').dispatchEvent('click')
  expect(await edited(right)).toEqual(['Choose a name'])

  await left.getByLabel('Notes').click()
  expect(await edited(right)).toEqual([])
})
