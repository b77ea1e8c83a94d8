export { syncWithYjs } from './sync-with-yjs.js'
