import { byId, reconcile } from 'truth-store'
import { optimistic } from 'truth-store/history'
import { latest } from 'truth-store/models'
import { fetchArticles, sendLike } from './service'
import { store } from './store'

const updateArticles = store.updaterFor((s) => s.articles)
const updateLikes = store.updaterFor((s) => s.likes)

/** Only the newest load counts, and only the stories that it changes render. */
export const loadArticles = latest(async (signal, shouldFail: boolean = false) => {
  updateArticles({ phase: 'loading', error: null })
  try {
    const fetched = await fetchArticles(store.state.query, shouldFail)
    if (signal.aborted) return
    updateArticles({ phase: 'ready', list: reconcile(store.state.articles.list, fetched) })
  } catch (error) {
    if (!signal.aborted) updateArticles({ phase: 'failed', error: (error as Error).message })
  }
})

export function search(query: string): void {
  store.update({ query })
  void loadArticles()
}

/** Counts the like at once, and takes it back if the service refuses it. */
export async function like(id: number): Promise<void> {
  updateLikes({ error: null })
  try {
    await optimistic(
      store,
      (s) => byId(s.articles.list, id)!.likes++,
      () => sendLike(id, store.state.likes.shouldFail),
    )
  } catch (error) {
    updateLikes({ error: (error as Error).message })
  }
}
