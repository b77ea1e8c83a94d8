import type { Scene } from '../suite.ts'

export interface Options {
  /** The size of the state as JSON. */
  megabytes: number
  storage: 'memory' | 'localStorage' | 'IndexedDB'
}

export const packages = ['zustand']

function scene(megabytes: number, storage: Options['storage']): Scene {
  const what = `${megabytes} MB, ${storage}`
  return {
    id: `${storage}-${megabytes}`,
    options: { megabytes, storage } satisfies Options,
    libraries: ['truth-store', 'Zustand'],
    metrics: [
      { key: 'save', title: `Save one edit: ${what}`, unit: 'ms' },
      { key: 'burst', title: `Save a burst of 10 edits: ${what}`, unit: 'ms' },
      { key: 'load', title: `Load: ${what}`, unit: 'ms' },
      { key: 'first', title: `Save the first edit after a load: ${what}`, unit: 'ms' },
    ],
  }
}

// 10 MB does not fit in localStorage.
export const scenes: Scene[] = [
  scene(1, 'memory'),
  scene(10, 'memory'),
  scene(1, 'localStorage'),
  scene(1, 'IndexedDB'),
  scene(10, 'IndexedDB'),
]
