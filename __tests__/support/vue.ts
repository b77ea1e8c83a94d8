import { createApp, effectScope } from 'vue'

const cleanUps = []

afterEach(() => cleanUps.splice(0).forEach((cleanUp) => cleanUp()))

/** Mounts a component, or a setup function, until the test ends. `errors` has what it threw. */
export function mount(component, { create = createApp, html = '', prepare = (_app) => {} } = {}) {
  const root = document.body.appendChild(document.createElement('div'))
  root.innerHTML = html
  const app = create(typeof component === 'function' ? { setup: component } : component)
  const errors = []
  app.config.errorHandler = (error) => errors.push(error)
  prepare(app)
  app.mount(root)

  const unmount = () => {
    if (root.isConnected) app.unmount()
    root.remove()
  }
  cleanUps.push(unmount)
  return { root, errors, unmount }
}

/** Runs `task` in an effect scope that lasts until the test ends. */
export function inScope(task) {
  const scope = effectScope()
  cleanUps.push(() => scope.stop())
  return scope.run(task)
}

/** Returns a function that tells how many of the watchers and listeners added from now on are still there. */
export function countWatchers(store) {
  const live = new Set()
  for (const method of ['watch', 'subscribe']) {
    const listen = store[method]
    jest.spyOn(store, method).mockImplementation((...args) => {
      const stop = listen(...args)
      live.add(stop)
      return () => {
        live.delete(stop)
        stop()
      }
    })
  }
  return () => live.size
}
