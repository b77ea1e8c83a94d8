/** An async function whose calls wait until the test answers them. */
export function gate() {
  const calls = []
  const call = (...args) =>
    new Promise((resolve, reject) => {
      const settle = (finish) => (result) => (finish(result), drain())
      calls.push({ args, resolve: settle(resolve), reject: settle(reject) })
    })
  return Object.assign(call, { calls })
}

/** Lets every promise that can settle do so, under fake timers too. */
export async function drain() {
  for (let turn = 0; turn < 50; turn++) await undefined
}

/** The form's errors, each as `path:name`. */
export const errorsOf = (form) =>
  form.status.state.errors.map(({ path, name }) => `${path}:${name}`)
