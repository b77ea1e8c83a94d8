export { combineModels } from './combine-models.js'
export { defineModel } from './define-model.js'
export { liveView, type LiveView } from './live-view/live-view.js'
export type { ActionsOf, Effect, EffectStatus, Model, StateOf } from './types.js'
