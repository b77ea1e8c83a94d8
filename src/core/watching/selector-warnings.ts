// Development only: the callers' checks of NODE_ENV keep this file out of production bundles.

const wrapped = /* @__PURE__ */ new WeakMap<object, object>()
/** By text, since a hook makes a new closure of the same selector on each render. */
const warned = /* @__PURE__ */ new WeakMap<object, Set<string>>()

/** Makes a warning about `wrapper` name the user's `selector`. */
export function nameAfter(wrapper: object, selector: object): void {
  wrapped.set(wrapper, wrapped.get(selector) ?? selector)
}

/** Warns of a selector's `fault`, once for each `owner`. */
export function warnOnce(owner: object, selector: object, fault: string): void {
  const named = (wrapped.get(selector) ?? selector) as () => unknown
  const source = String(named)
  const seen = warned.get(owner) ?? new Set()
  if (seen.has(source)) return
  warned.set(owner, seen.add(source))
  console.warn(`truth-store: the selector ${named.name && `${named.name} `}\`${source}\` ${fault}`)
}
