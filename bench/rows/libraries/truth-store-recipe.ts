import type { App, State } from '../library.ts'
import { createApp as createWith } from './truth-store.tsx'

export const createApp = (initial: State): App => createWith(initial, 'recipe')
