import type { Metric, Scene } from '../suite.ts'

export interface Options {
  rows: number
  usesFind: boolean
  hasProvider: boolean
  /** Whether a row is added and one dropped, a second before the edits. */
  rotates: boolean
}

export const packages = ['react', 'immer', 'zustand', '@reduxjs/toolkit', 'react-redux', 'mobx']

const libraries = ['truth-store', 'Zustand', 'Redux Toolkit', 'MobX']

const SLOWEST: Metric = { key: 'slowest', title: 'Its slowest edit', unit: 'µs' }
const MOUNT: Metric = { key: 'mount', title: 'Its mount', unit: 'ms' }
const BUSY: Metric = { key: 'busy', title: 'All its main-thread time', unit: 'ms' }
const SLICE: Metric = {
  key: 'slice',
  title: 'Its longest idle slice',
  unit: 'ms',
  libraries: libraries.slice(0, 1),
}

function scene(
  id: string,
  title: string,
  options: Partial<Options>,
  more: Metric[],
  { charted, ...where }: Partial<Scene> & { charted?: boolean } = {},
): Scene {
  const defaults: Options = { rows: 10_000, usesFind: false, hasProvider: false, rotates: false }
  const metrics: Metric[] = [{ key: 'median', title, unit: 'µs', charted }, ...more]
  return { id, options: { ...defaults, ...options }, libraries, metrics, ...where }
}

const pair = libraries.slice(0, 2)

export const scenes: Scene[] = [
  scene('rows', '10,000 rows in Chromium', {}, [SLOWEST, MOUNT, BUSY, SLICE], { charted: true }),
  scene('webkit', '10,000 rows in WebKit', {}, [MOUNT], { engine: 'WebKit', charted: true }),
  scene('firefox', '10,000 rows in Firefox', {}, [MOUNT], { engine: 'Firefox' }),
  scene('few', '1,000 rows in Chromium', { rows: 1000 }, [BUSY], { charted: true }),
  scene('few-webkit', '1,000 rows in WebKit', { rows: 1000 }, [], {
    engine: 'WebKit',
    charted: true,
  }),
  scene('many', '100,000 rows', { rows: 100_000 }, [BUSY, SLICE]),
  scene('find', '1,000 rows with find', { rows: 1000, usesFind: true }, [BUSY], {
    libraries: libraries.slice(0, 3),
  }),
  scene('rotated', '10,000 rows, after adding one and dropping one', { rotates: true }, []),
  scene('provider', '10,000 rows under a Provider', { hasProvider: true }, [], { libraries: pair }),
  scene('development', '10,000 rows in a development build', {}, [], {
    isDevelopment: true,
    libraries: pair,
  }),
]
