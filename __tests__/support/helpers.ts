import v8 from 'node:v8'
import vm from 'node:vm'
import { TruthError } from 'truth-store'

/** The TruthError that `task` throws. Fails the test if it throws nothing, or something else. */
export function errorOf(task) {
  try {
    task()
  } catch (error) {
    expect(error).toBeInstanceOf(TruthError)
    return error
  }
  throw new Error('Expected a TruthError, but nothing was thrown.')
}

export function captureWarnings() {
  return jest.spyOn(console, 'warn').mockImplementation(() => {})
}

/** Turns the development checks off for each test in the enclosing block. */
export function inProduction() {
  beforeEach(() => {
    jest.replaceProperty(process, 'env', { ...process.env, NODE_ENV: 'production' })
  })
}

export async function isCollected(ref) {
  v8.setFlagsFromString('--expose-gc')
  const collect = vm.runInNewContext('gc')
  for (let attempt = 0; attempt < 5; attempt++) {
    // A WeakRef holds its target until the end of the task that last touched it.
    await new Promise((resolve) => setTimeout(resolve))
    collect()
    if (!ref.deref()) return true
  }
  return false
}
