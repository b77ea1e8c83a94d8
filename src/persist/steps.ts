import { isThenable } from '../values/promises.js'

/**
 * Work that yields whatever a storage answers. It is a generator rather than an async function so
 * that it ends at once on a synchronous storage: before `persist` returns, or the page goes away.
 */
export type Steps<R = void> = Generator<unknown, R, unknown>

/** Runs `steps`, waiting only for what is a promise. */
export function runSteps(steps: Steps): void | Promise<void> {
  function resume(step: IteratorResult<unknown>): void | Promise<void> {
    while (!step.done && !isThenable(step.value)) step = steps.next(step.value)
    if (step.done) return
    return Promise.resolve(step.value).then(
      (value) => resume(steps.next(value)),
      (error: unknown) => resume(steps.throw(error)),
    )
  }
  return resume(steps.next())
}

/** Runs jobs one after another, so that no two calls to a storage overlap. */
export class JobQueue {
  readonly #waiting: { job: () => Steps; done: Promise<void>; run: () => Steps }[] = []
  #isRunning = false

  /** Asking again for the job that is last in line joins it. */
  add(job: () => Steps): Promise<void> {
    const last = this.#waiting.at(-1)
    if (last?.job === job) return last.done

    let run!: () => Steps
    const done = new Promise<void>((resolve, reject) => {
      run = function* () {
        try {
          resolve(yield* job())
        } catch (error) {
          reject(error)
        }
      }
    })
    // A job reports its own failure, so nobody has to wait for it.
    done.catch(() => {})
    this.#waiting.push({ job, done, run })
    if (!this.#isRunning) void runSteps(this.#drain())
    return done
  }

  *#drain(): Steps {
    this.#isRunning = true
    for (let next; (next = this.#waiting.shift());) yield* next.run()
    this.#isRunning = false
  }
}
