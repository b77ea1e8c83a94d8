import type { Scene } from '../suite.ts'

export interface Options {
  rows: number
  /** Whether each answer also has a new row at the top. */
  inserts: boolean
}

export const packages = ['@tanstack/react-query', 'react']

function scene(id: string, what: string, inserts: boolean): Scene {
  return {
    id,
    options: { rows: 10_000, inserts } satisfies Options,
    libraries: ['truth-store', 'TanStack Query'],
    metrics: [
      { key: 'compare', title: `Compare 10,000 rows: ${what}`, unit: 'ms' },
      { key: 'poll', title: `Compare, store and render them: ${what}`, unit: 'ms' },
    ],
  }
}

export const scenes: Scene[] = [
  scene('one-change', 'one changed', false),
  scene('insert', 'one changed and one new at the top', true),
]
