import type { Metric, Scene } from '../suite.ts'
import type { Options } from './library.ts'

export const packages = ['react', 'react-hook-form', '@tanstack/react-form']

const ALL = ['truth-store', 'React Hook Form', 'TanStack Form']

function scene(id: string, size: string, options: Options, libraries = ALL): Scene {
  const metrics: Metric[] = [
    { key: 'keystroke', title: `A keystroke among ${size}`, unit: 'µs' },
    { key: 'mount', title: `Mount ${size}`, unit: 'ms' },
  ]
  return { id, options, libraries, metrics }
}

export const scenes: Scene[] = [
  scene('small', '100 fields', { shape: 'flat', fields: 100 }),
  scene('flat', '1,000 fields', { shape: 'flat', fields: 1000 }),
  scene('large', '10,000 fields', { shape: 'flat', fields: 10_000 }, ALL.slice(0, 1)),
  scene('list', '1,000 rows', { shape: 'list', fields: 1000 }),
  scene('large-list', '10,000 rows', { shape: 'list', fields: 10_000 }, ALL.slice(0, 1)),
  scene('element', '1,000 rows in a form element', { shape: 'list', fields: 1000, isInForm: true }),
]
