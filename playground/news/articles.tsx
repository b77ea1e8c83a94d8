import { memo, type ReactElement } from 'react'
import { useStore } from 'truth-store/react'
import { RenderCount } from '../shell/render-count'
import { fetchArticles } from './service'
import { store, useTruthSelector } from './store'

const updateArticles = store.updaterFor((s) => s.articles)
let latestLoad = 0

export async function loadArticles(shouldFail = false): Promise<void> {
  const load = ++latestLoad
  updateArticles({ phase: 'loading', error: null })
  try {
    const list = await fetchArticles(shouldFail)
    if (load === latestLoad) updateArticles({ phase: 'ready', list })
  } catch (error) {
    if (load === latestLoad) updateArticles({ phase: 'failed', error: (error as Error).message })
  }
}

const Story = memo(function Story({ id }: { id: number }): ReactElement | null {
  const lens = store.storeFor((s) => s.articles.list.find((article) => article.id === id))
  const article = useStore(lens)
  if (!article) return null
  return (
    <li className="story">
      <div>
        <span className="story-section">{article.section}</span>
        <h3>{article.title}</h3>
        <p className="muted">{article.summary}</p>
      </div>
      <div className="cluster">
        <RenderCount of={`story-${id}`} />
        <button onClick={() => lens.update((draft) => draft && draft.likes++)}>
          Like · {article.likes}
        </button>
      </div>
    </li>
  )
})

export function Articles(): ReactElement {
  const { phase, error } = useTruthSelector((s) => ({
    phase: s.articles.phase,
    error: s.articles.error,
  }))
  const ids = useTruthSelector((s) =>
    s.articles.list
      .filter((article) => s.menu.section === 'All' || article.section === s.menu.section)
      .map((article) => article.id),
  )
  return (
    <section className="card stack" aria-busy={phase === 'loading'}>
      <div className="cluster spread">
        <h2>Top stories</h2>
        <div className="cluster">
          <RenderCount of="articles" />
          <button onClick={() => void loadArticles()}>Refresh</button>
          <button onClick={() => void loadArticles(true)}>Fail once</button>
        </div>
      </div>
      {phase === 'loading' && (
        <p className="notice" role="status">
          Loading stories…
        </p>
      )}
      {phase === 'failed' && (
        <p className="notice failure" role="alert">
          {error} Refresh to try again.
        </p>
      )}
      <ul className="plain-list">
        {ids.map((id) => (
          <Story key={id} id={id} />
        ))}
      </ul>
    </section>
  )
}
