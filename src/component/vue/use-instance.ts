import {
  computed,
  inject,
  onBeforeMount,
  onBeforeUnmount,
  onBeforeUpdate,
  onErrorCaptured,
  onMounted,
  onUnmounted,
  onUpdated,
  provide,
  watch,
  type InjectionKey,
  type Ref,
} from 'vue'
import type { Fields } from '../../values/containers.js'
import { useStore } from '../../vue/index.js'
import { resolveAttrs } from '../attrs.js'
import type { Blueprint } from '../define-component.js'
import type { Inputs } from '../inputs.js'
import { Instance, type Frame } from '../instance.js'
import { resolveProps } from '../props.js'
import { Snapshots, toOriginal } from './snapshots.js'

const PARENT: InjectionKey<Instance> = /* @__PURE__ */ Symbol('truth-store')

/** For each instance that is updating, the descendants that began to update meanwhile. */
const updating = /* @__PURE__ */ new WeakMap<Instance, Instance[]>()

/** Runs `setup` in the current Vue component, and ties its hooks to that component's. */
export function useInstance(
  blueprint: Blueprint,
  readGiven: () => Fields,
  emit: (event: string, ...args: unknown[]) => void,
): [Instance, Readonly<Ref<Frame>>] {
  const snapshots = new Snapshots()
  const props = computed(() => {
    const resolved = resolveProps(blueprint.name, blueprint.props, readGiven())
    const entries = Object.entries(resolved).map(([name, value]) => [name, snapshots.take(value)])
    return Object.freeze(Object.fromEntries(entries) as Fields)
  })
  const readInputs = (): Inputs => [props.value, resolveAttrs(blueprint.props, readGiven())]

  const instance = new Instance(blueprint, {
    inputs: readInputs(),
    parent: inject(PARENT, undefined),
    emit: (event, ...args) => emit(event, ...args.map(toOriginal)),
  })
  provide(PARENT, instance)
  watch(readInputs, instance.inputs.commit)
  // Vue does not promise that a component's `attrs` are reactive.
  onBeforeUpdate(() => instance.inputs.commit(readInputs()))
  const frame = useStore(instance.frames, undefined, Object.is)
  addHooks(instance)
  return [instance, frame]
}

function addHooks(instance: Instance): void {
  const { lifecycle, errorHooks } = instance
  onBeforeMount(() => lifecycle.run('beforeMount'))
  onMounted(() => lifecycle.run('mounted'))
  onBeforeUpdate(() => beginUpdate(instance))
  onUpdated(() => endUpdate(instance))
  onBeforeUnmount(() => lifecycle.run('beforeUnmount'))
  onUnmounted(() => lifecycle.run('unmounted'))
  if (errorHooks.length > 0) captureErrors(instance)
}

function captureErrors({ errorHooks }: Instance): void {
  let isPassedOn = false
  onErrorCaptured((error) => {
    try {
      errorHooks.forEach((hook) => hook(error))
      isPassedOn = false
    } catch (thrown) {
      isPassedOn = thrown === error
      if (!isPassedOn) throw thrown
    }
  })
  // Vue sends on what the first hook throws. This one stops the original, or both would travel on.
  onErrorCaptured(() => isPassedOn)
}

// When a parent and a child update for reasons of their own, Vue finishes the parent first. These
// two keep the children first then too.

function beginUpdate(instance: Instance): unknown {
  let above = instance.parent
  while (above && !updating.has(above)) above = above.parent
  if (above) updating.get(above)?.push(instance)
  updating.set(instance, [])
  return instance.lifecycle.run('beforeUpdate')
}

function endUpdate(instance: Instance): unknown {
  const beneath = updating.get(instance)
  if (!beneath) return
  updating.delete(instance)
  const results: unknown[] = []
  try {
    for (const descendant of beneath) results.push(endUpdate(descendant))
  } finally {
    results.push(instance.lifecycle.run('updated'))
  }
  return results.some(Boolean) ? Promise.all(results) : undefined
}
