export const SECTIONS = ['City', 'Science', 'Culture'] as const
export type Section = (typeof SECTIONS)[number]

export interface Article {
  id: number
  section: Section
  title: string
  summary: string
  likes: number
}

const STORIES: [Section, string, string][] = [
  [
    'City',
    'Night ferry returns to the harbour',
    'Crossings run every half hour until two, starting on Friday.',
  ],
  [
    'Science',
    'Rooftop hives have their best summer',
    'Lime trees along the canal get the credit for a record harvest.',
  ],
  [
    'Culture',
    'The library now lends instruments',
    'Forty cellos, horns and accordions can go home for a month.',
  ],
  [
    'City',
    'Old tram depot opens as a market',
    'Sixty stalls move in under the restored glass roof.',
  ],
]

/** Stands in for a server: slow, and failing on request. The stories are made up. */
export async function fetchArticles(shouldFail: boolean): Promise<Article[]> {
  await new Promise((resolve) => setTimeout(resolve, 500))
  if (shouldFail) throw new Error('The news service did not answer.')
  return STORIES.map(([section, title, summary], id) => ({ id, section, title, summary, likes: 0 }))
}
