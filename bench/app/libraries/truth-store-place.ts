import type { App, Options, Todo } from '../library.tsx'
import { createApp as createWith } from './truth-store.tsx'

export const createApp = (todos: Todo[], options: Options): App => createWith(todos, options, true)
