import type { Metric, Scene } from '../suite.ts'
import type { Options } from './library.tsx'

export const packages = ['react', 'immer', 'zustand', '@reduxjs/toolkit', 'react-redux', 'mobx']

const libraries = ['truth-store', 'with a place', 'Zustand', 'Redux Toolkit', 'MobX']

function scene(id: string, options: Partial<Options>, title: string, charted = true): Scene {
  const defaults: Options = { task: 'retitle', rows: 10_000, usesFind: false, group: 100 }
  const measure: Pick<Metric, 'key' | 'unit'> =
    options.task === 'mount' ? { key: 'total', unit: 'ms' } : { key: 'update', unit: 'µs' }
  return {
    id,
    options: { ...defaults, ...options },
    libraries,
    metrics: [{ ...measure, title, charted }],
  }
}

export const scenes: Scene[] = [
  scene('find', { rows: 1000, usesFind: true }, '1,000 rows with find: edit a title'),
  scene('retitle', {}, '10,000 rows with byId: edit a title'),
  scene('mount', { task: 'mount' }, '10,000 rows: mount and edit 30 titles'),
  scene('rotate', { task: 'rotate' }, '10,000 rows: drop the first, add a last'),
  scene('toggle', { task: 'toggle' }, '10,000 rows: tick one, which the footer counts', false),
  scene('flat', { group: 10_000 }, '10,000 rows in one flat list: edit a title', false),
]
