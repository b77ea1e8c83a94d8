import { settle } from '../support/slow-page'
import { byId, createStore } from 'truth-store'
import { captureWarnings, errorOf, inProduction } from '../support/helpers'

const make = () =>
  createStore({
    noise: 0,
    posts: ['a', 'b', 'c'].map((slug, id) => ({ id, slug, title: slug.toUpperCase() })),
  })

test('it finds a row by another key, in the state, in a recipe and as a place', () => {
  const store = make()
  const lens = store.storeFor((s) => byId(s.posts, 'c', 'slug'))
  store.update((s) => (byId(s.posts, 'a', 'slug').title = 'recipe'))
  store.set((s) => byId(s.posts, 'b', 'slug').title, 'place')
  store.update((s) => s.posts.reverse())
  lens.update({ title: 'lens' })
  const titles = ['a', 'b', 'c', 'd'].map((slug) => byId(store.state.posts, slug, 'slug')?.title)
  expect(titles).toEqual(['recipe', 'place', 'lens', undefined])
})

test('a list that is searched by two keys follows a change of either', () => {
  const store = make()
  const found = () => [
    byId(store.state.posts, 1)?.title,
    byId(store.state.posts, 'b', 'slug')?.title,
  ]
  expect(found()).toEqual(['B', 'B'])
  store.set((s) => s.posts[1].slug, 'moved')
  expect(found()).toEqual(['B', undefined])
  store.update((s) => Object.assign(s.posts[2], { slug: 'b' }) && (s.posts[1].id = 9))
  expect(found()).toEqual([undefined, 'C'])
})

test('a look-up reads a few keys, also after an edit', () => {
  let reads = 0
  const rows = Array.from({ length: 1000 }, (_, at) => ({
    get uuid() {
      reads++
      return `u${at}`
    },
  }))
  const store = createStore({ rows })
  byId(store.state.rows, 'u0', 'uuid')
  reads = 0
  store.set((s) => byId(s.rows, 'u900', 'uuid').done, true)
  expect(byId(store.state.rows, 'u900', 'uuid').done).toBe(true)
  expect(reads).toBeLessThan(20)
})

test('in development it warns once of a key that no row has, and not of a missing row', () => {
  const warn = captureWarnings()
  const rows = [{ _id: 1, name: 'Ada' }]
  byId(rows, 2, '_id')
  byId([], 1)
  expect(warn).not.toHaveBeenCalled()
  byId(rows, 1)
  byId([...rows], 1)
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/key id, .* They have _id, name\./)]])
})

test.each([[null], [(row) => row.slug], [['slug']]])('it refuses %p for a key', (key) => {
  expect(errorOf(() => byId([], 1, key)).message).toContain('third argument')
})

test('in development, a write to a missing row says when the id is of another type', () => {
  const { message } = errorOf(() => make().set((s) => byId(s.posts, '1').title, 'x'))
  expect(message).toContain(
    "posts has no row whose id is '1'. '1' is a string, but the ids there are numbers.",
  )
})

describe('in production', () => {
  inProduction()

  test('a write to a missing row names the list, the key and the id', () => {
    const { message } = errorOf(() => make().set((s) => byId(s.posts, 'z', 'slug').title, 'x'))
    expect(message).toBe("NOT_A_PLACE: posts has no row whose slug is 'z'")
  })

  test('a watcher runs for its own row alone, wherever it moves', () => {
    const store = make()
    const selector = jest.fn((s) => byId(s.posts, 'b', 'slug')?.title)
    const heard = []
    store.watch(selector, (title) => heard.push(title))
    settle(store)
    selector.mockClear()
    store.update((s) => s.posts.unshift({ id: 7, slug: 'new' }))
    store.update((s) => (s.posts[1].title = 'other'))
    store.update((s) => (s.posts[2].id = 8))
    expect(selector).not.toHaveBeenCalled()

    for (const edit of [
      (s) => (s.posts[2].title = 'edited'),
      (s) => (s.posts[2].slug = 'gone'),
      (s) => (s.posts[3].slug = 'b'),
    ]) {
      store.update(edit)
      settle(store)
    }
    expect(heard).toEqual(['edited', undefined, 'C'])
  })
})
