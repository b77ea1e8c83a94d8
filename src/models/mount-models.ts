import type { Store } from '../core/index.js'
import { formatPath } from '../values/path.js'
import { childOf } from '../values/containers.js'
import { TruthError } from '../values/truth-error.js'
import { applyAction } from './apply-action.js'
import { createEffect } from './create-effect.js'
import { expectFunctions, isModel, type Definition } from './define-model.js'
import { unwrapView } from './live-view/unwrap-views.js'
import { labelOf, modelPaths } from './model-paths.js'

/** Where a model or a group is mounted. */
interface Site {
  readonly path: readonly string[]
  readonly store: Store<unknown>
  /** Its state as defined, before `initialState`. */
  readonly declared: unknown
  readonly actions: object
  readonly rootActions: object
}

/** Returns the tree of actions for `models`, whose state `store` holds. */
export function mountModels(models: object, store: Store<unknown>, declared: unknown): object {
  const actions = {}
  mount(models, { path: [], store, declared, actions, rootActions: actions })
  return actions
}

/** Fills `site.actions`. Returns what resets each effect at or beneath the site. */
function mount(node: object, site: Site): (() => void)[] {
  modelPaths.set(site.store, site.path)
  const effectResets: (() => void)[] = []
  const reset = (): void =>
    commit(site, 'reset', [], () => {
      site.store.reset()
      for (const resetEffect of effectResets) resetEffect()
    })
  addMember(site, 'reset', reset)

  effectResets.push(...(isModel(node) ? mountModel(node, site) : mountGroup(node, site)))
  Object.freeze(site.actions)
  return effectResets
}

function mountGroup(group: object, site: Site): (() => void)[] {
  return Object.entries(group).flatMap(([name, node]) => {
    const actions = {}
    addMember(site, name, actions, 'a nested model')
    return mount(node, {
      path: [...site.path, name],
      store: site.store.storeFor([name]),
      declared: childOf(site.declared, name),
      actions,
      rootActions: site.rootActions,
    })
  })
}

function mountModel(model: Definition, site: Site): (() => void)[] {
  const { store, declared, actions, rootActions } = site
  for (const [name, define] of Object.entries(model.actions ?? {})) {
    const action = { label: labelOf(store, name), define: define.bind(model.actions), declared }
    const dispatch = (...given: unknown[]): void => {
      const args = given.map(unwrapView)
      commit(site, name, args, () => applyAction(store, action, args))
    }
    addMember(site, name, dispatch, 'an action')
  }

  const effects = model.effects ? model.effects({ actions, store, rootActions }) : {}
  expectFunctions(effects, [...site.path, 'effects'])
  return Object.entries(effects).map(([name, run]) => {
    const { effect, reset } = createEffect(run, actions)
    addMember(site, name, effect, 'an effect')
    return reset
  })
}

function commit({ store }: Site, name: string, args: unknown[], task: () => void): void {
  store.batch(task, { label: labelOf(store, name), args })
}

function addMember({ path, actions }: Site, name: string, value: unknown, role?: string): void {
  if (Object.hasOwn(actions, name)) {
    const rival = name === 'reset' ? 'the built-in reset' : 'an action'
    throw new TruthError(
      'NAME_COLLISION',
      `${formatPath(['actions', ...path, name])} would be both ${rival} and ${role}. Give the latter another name.`,
    )
  }
  // Defined rather than assigned, so that `__proto__` is an ordinary name.
  Object.defineProperty(actions, name, { value, enumerable: true })
}
