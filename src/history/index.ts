export { createHistory, type UndoHistory } from './create-history.js'
export type { Patch } from './patches.js'
export { record, type Log, type LogEntry } from './record.js'
export { replay } from './replay.js'
