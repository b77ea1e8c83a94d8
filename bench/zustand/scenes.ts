import type { Scene } from '../suite.ts'

export interface Options {
  rows: number
  /** Rows in an array are read with `find`. */
  shape: 'array' | 'keyed'
  /** A `set` changes one row by hand or by a recipe for the `immer` middleware, or only a flag beside the rows. */
  edit: 'copy' | 'recipe' | 'flag'
  /** Whether each row has a component. */
  isMounted?: boolean
}

export const packages = ['react', 'immer', 'zustand']

function scene(id: string, options: Options, title: string): Scene {
  const libraries = ['truth unused', 'Zustand', 'truth used']
  if (options.isMounted) libraries.push('rows read truth')
  return { id, options, libraries, metrics: [{ key: 'update', title, unit: 'µs' }] }
}

export const scenes: Scene[] = [
  scene('flag', { rows: 10_000, shape: 'array', edit: 'flag' }, 'Set a flag beside 10,000 rows'),
  scene('small', { rows: 100, shape: 'array', edit: 'copy' }, 'Edit one of 100 rows with map'),
  scene('large', { rows: 10_000, shape: 'array', edit: 'copy' }, 'The same with 10,000 rows'),
  scene('immer', { rows: 10_000, shape: 'array', edit: 'recipe' }, 'The same under immer'),
  scene(
    'keyed',
    { rows: 10_000, shape: 'keyed', edit: 'copy' },
    'Edit one of 10,000 keyed rows with spreads',
  ),
  scene(
    'mounted',
    { rows: 1000, shape: 'array', edit: 'copy', isMounted: true },
    'Edit one of 1,000 components that use find',
  ),
]
