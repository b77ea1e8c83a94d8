/** Makes the core's warnings about `wrapper` quote the user's `selector`. */
export function nameAfter(wrapper: object, selector: { name: string }): void {
  Object.defineProperties(wrapper, {
    name: { value: selector.name },
    toString: { value: () => String(selector) },
  })
}
