import type { Path } from '../values/path.js'

/** Where each model's and group's lens is mounted, which the lens itself does not tell. */
export const modelPaths = /* @__PURE__ */ new WeakMap<object, Path>()

/** A commit's label: where `store` is mounted, then `steps`, as in `archive/todos/list/push`. */
export function labelOf(store: object, ...steps: Path): string {
  const all = [...(modelPaths.get(store) ?? []), ...steps]
  return all.map((step) => (Object(step) === step ? '{…}' : String(step))).join('/')
}
