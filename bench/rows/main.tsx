import { flushSync } from 'react-dom'
import type { RunScene } from '../suite.ts'
import { coldStart, pause, steadyState } from '../timing.ts'
import type { App, Options } from './library.ts'
import { Stage } from './stage.tsx'

declare const gc: () => void

const LIBRARIES = {
  'truth-store': () => import('./libraries/truth-store.tsx'),
  'with a recipe': () => import('./libraries/truth-store-recipe.ts'),
  Zustand: () => import('./libraries/zustand.tsx'),
  'Redux Toolkit': () => import('./libraries/redux-toolkit.tsx'),
  Jotai: () => import('./libraries/jotai.tsx'),
  Valtio: () => import('./libraries/valtio.tsx'),
  MobX: () => import('./libraries/mobx.tsx'),
}

async function heapMb(): Promise<number> {
  for (let pass = 0; pass < 2; pass++) {
    await pause(100)
    gc()
  }
  return (
    (performance as unknown as { memory: { usedJSHeapSize: number } }).memory.usedJSHeapSize / 1e6
  )
}

const runScene: RunScene<Options> = async (library, options) => {
  const { createApp } = await LIBRARIES[library as keyof typeof LIBRARIES]()
  const stage = new Stage(options)
  const flushed = (app: App) => (): void => flushSync(() => stage.step(app))

  if (options.task === 'heap') {
    const empty = await heapMb()
    const app = createApp(stage.createState())
    const beforeMount = await heapMb()
    stage.mount(app)
    await steadyState(flushed(app))
    stage.check()
    const mounted = (await heapMb()) - empty
    stage.unmount()
    const left = (await heapMb()) - beforeMount
    // The store must outlive the measurement, or collecting it would hide a leak.
    stage.step(app)
    return { mounted, left }
  }

  const state = stage.createState()
  if (options.task === 'mount') {
    const sample = coldStart(() => {
      const app = createApp(state)
      stage.mount(app)
      return flushed(app)
    })
    stage.check()
    return sample
  }

  const app = createApp(state)
  stage.mount(app)
  const sample = await steadyState(flushed(app))
  stage.check()
  return sample
}

Object.assign(window, { runScene })
