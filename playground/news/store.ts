import { createStore } from 'truth-store'
import { createTruth } from 'truth-store/react'
import type { Article, Section } from './service'

export type Day = 'today' | 'tomorrow'

export interface NewsState {
  menu: { open: boolean; section: Section | 'All' }
  user: { name: string; loggedIn: boolean }
  articles: { phase: 'loading' | 'ready' | 'failed'; list: Article[]; error: string | null }
  query: string
  likes: { shouldFail: boolean; error: string | null }
  weather: Record<Day, { sky: string; degrees: number }>
}

const defaults: NewsState = {
  menu: { open: false, section: 'All' },
  user: { name: '', loggedIn: false },
  articles: { phase: 'loading', list: [], error: null },
  query: '',
  likes: { shouldFail: false, error: null },
  weather: {
    today: { sky: 'Clear and bright', degrees: 18 },
    tomorrow: { sky: 'Showers by noon', degrees: 13 },
  },
}

const KEY = 'news'

function load(): NewsState {
  const text = localStorage.getItem(KEY)
  try {
    return { ...defaults, ...(JSON.parse(text ?? '{}') as Partial<NewsState>) }
  } catch {
    localStorage.setItem(`${KEY}:unreadable`, text ?? '')
    return defaults
  }
}

export const store = createStore(load())
addEventListener('pagehide', () => localStorage.setItem(KEY, JSON.stringify(store.state)))

export const { useTruthSelector, useTruthUpdate, useTruthLens, connect } = createTruth(store)
