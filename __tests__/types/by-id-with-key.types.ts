import { byId, createStore } from 'truth-store'
import { typeOf } from './expect-type'

interface Post {
  slug: string
  rank: number
}

const store = createStore({ posts: [] as Post[] })

typeOf(byId(store.state.posts, 'hello', 'slug')).is<Post | undefined>()
typeOf(byId(store.state.posts, 1, 'rank')).is<Post | undefined>()
store.set((s) => byId(s.posts, 'hello', 'slug')?.rank, 2)

// @ts-expect-error The rows have no such key.
byId(store.state.posts, 'hello', 'uuid')
// @ts-expect-error A slug is text.
byId(store.state.posts, 1, 'slug')
// @ts-expect-error The rows have no id, so the key must be named.
byId(store.state.posts, 'hello')
