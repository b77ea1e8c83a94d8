import { flushSync } from 'react-dom'
import { useStore } from 'truth-store/react'
import { create } from 'truth-store/zustand'
import * as zustand from 'zustand'
import { Stage } from '../rows/stage.tsx'
import type { RunScene } from '../suite.ts'
import { steadyState } from '../timing.ts'
import { createApp, initializerOf, type UseRows } from './app.tsx'
import type { Options } from './scenes.ts'

/** A `set` can be quicker than a reading of the clock. */
const FLAGS_AT_ONCE = 100

const runScene: RunScene<Options> = async (library, options) => {
  const stage = new Stage({ ...options, task: 'edit' })
  const initializer = initializerOf(stage.createState(), options)
  const ours = library === 'Zustand' ? undefined : create(initializer)
  const api = ours ?? zustand.create(initializer)
  const truth = library === 'truth unused' ? undefined : ours?.truth
  const useTruth: UseRows = (selector) => useStore(truth!, selector)
  const app = createApp(api, library === 'rows read truth' ? useTruth : api, options)

  if (options.isMounted) stage.mount(app)
  const count = options.edit === 'flag' ? FLAGS_AT_ONCE : 1
  function steps(): void {
    for (let done = 0; done < count; done++) stage.step(app)
  }
  const { update = NaN } = await steadyState(options.isMounted ? () => flushSync(steps) : steps)

  if (options.isMounted) stage.check()
  if (truth && JSON.stringify(truth.state) !== JSON.stringify(api.getState())) {
    throw new Error('truth and Zustand hold different states.')
  }
  return { update: update / count }
}

Object.assign(window, { runScene })
