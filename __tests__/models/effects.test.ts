import { combineModels, defineModel } from 'truth-store/models'

const IDLE = { pending: false, error: undefined }
const PENDING = { pending: true, error: undefined }

const runner = defineModel({ state: 0, effects: () => ({ run: (task) => task() }) })

/** Starts a call that lasts until the test ends it. Both endings wait for the status to follow. */
function start(run) {
  let settlers
  const ended = run(() => new Promise((...both) => (settlers = both))).catch(() => {})
  const endWith = (index) => (value) => {
    settlers[index](value)
    return ended
  }
  return { finish: endWith(0), fail: endWith(1) }
}

const mountRunner = () => combineModels({ runner }).actions.runner

test('an effect starts at once, and returns a promise even if it is not async', async () => {
  const task = jest.fn(() => 5)
  const result = mountRunner().run(task)
  expect(task).toHaveBeenCalledTimes(1)
  await expect(result).resolves.toBe(5)
})

test('an effect that throws at once rejects, and its status has the error, unfrozen', async () => {
  const { run } = mountRunner()
  const error = { status: 404 }
  const result = run(() => {
    throw error
  })
  await expect(result).rejects.toBe(error)
  expect(run.status.state.pending).toBe(false)
  expect(run.status.state.error).toBe(error)
  expect(Object.isFrozen(error)).toBe(false)
})

test('an effect calls actions, and other effects on this, also when detached', async () => {
  const counter = defineModel({
    state: 0,
    actions: { add: (count, by) => count + by },
    effects: ({ actions, store }) => ({
      addLater: async (by) => actions.add(await by),
      async addTwice(by) {
        const first = this.addLater(by)
        const { pending } = this.addLater.status.state
        await Promise.all([first, actions.addLater(by)])
        return [pending, store.state]
      },
    }),
  })
  const { addTwice } = combineModels({ counter }).actions.counter
  expect(await addTwice(2)).toEqual([true, 4])
})

test('an effect reaches its own part, its neighbours, the root and their actions', async () => {
  const price = defineModel({ state: 3 })
  const log = defineModel({ state: [], actions: { add: (lines, line) => lines.push(line) } })
  const total = defineModel({
    state: 0,
    effects: ({ store, rootActions }) => ({
      work(count) {
        store.replace(store.parent.state.price * count + store.root.state.price)
        store.parent.update((s) => s.price++)
        rootActions.log.add('done')
      },
    }),
  })
  const { store, actions } = combineModels(
    { shop: { total, price }, price, log },
    { initialState: { price: 100 } },
  )
  await actions.shop.total.work(2)
  expect(store.state).toEqual({ shop: { total: 106, price: 4 }, price: 100, log: ['done'] })
})

test('each mount has its own status, and its own variables', async () => {
  const ticket = defineModel({
    state: 0,
    effects() {
      let last = 0
      return { next: () => ++last }
    },
  })
  const { actions } = combineModels({ a: ticket, b: ticket })
  const first = actions.a.next()
  expect([actions.a.next.status.state, actions.b.next.status.state]).toEqual([PENDING, IDLE])
  expect([await first, await actions.b.next()]).toEqual([1, 1])
})

describe('status', () => {
  test('is a read-only readable outside the tree, whose error the next call clears', async () => {
    const { store, actions } = combineModels({ runner })
    const { run } = actions.runner
    const [before, seen] = [store.state, []]
    run.status.subscribe((status) => seen.push(status))

    await start(run).fail('offline')
    await start(run).finish()
    expect(seen).toEqual([PENDING, { pending: false, error: 'offline' }, PENDING, IDLE])
    expect(run.status.getInitialState()).toEqual(IDLE)
    expect(run.status.update).toBeUndefined()
    expect(store.state).toBe(before)
  })

  test.each([0, 1])('is pending until all calls end, when call %i ends first', async (index) => {
    const { run } = mountRunner()
    const calls = [start(run), start(run)]
    await calls[index].finish()
    expect(run.status.state).toEqual(PENDING)
    await calls[1 - index].finish()
    expect(run.status.state).toEqual(IDLE)
  })

  test("keeps the newest call's error, however older calls end", async () => {
    const { run } = mountRunner()
    const [first, second, newest] = [start(run), start(run), start(run)]
    await newest.fail('newest')
    expect(run.status.state).toEqual({ pending: true, error: 'newest' })
    await first.fail('first')
    await second.finish()
    expect(run.status.state).toEqual({ pending: false, error: 'newest' })
  })

  test("does not show an older call's error after the newest succeeded", async () => {
    const { run } = mountRunner()
    const [older, newest] = [start(run), start(run)]
    await newest.finish()
    await older.fail('late')
    expect(run.status.state).toEqual(IDLE)
  })

  test('is cleared by a reset of the model or a group above it, and by no other', async () => {
    const { actions } = combineModels({ group: { runner }, runner })
    await start(actions.runner.run).fail('outside')
    await start(actions.group.runner.run).fail('inside')
    actions.group.reset()
    expect(actions.group.runner.run.status.state).toEqual(IDLE)
    expect(actions.runner.run.status.state.error).toBe('outside')
  })

  test('no longer follows the calls that began before a reset', async () => {
    const { run, reset } = mountRunner()
    const [first, second] = [start(run), start(run)]
    reset()
    expect(run.status.state).toEqual(IDLE)
    await second.fail('old')
    expect(run.status.state).toEqual(IDLE)

    const fresh = start(run)
    await first.finish()
    expect(run.status.state).toEqual(PENDING)
    await fresh.finish()
    expect(run.status.state).toEqual(IDLE)
  })

  test('is not left pending by a listener that throws', async () => {
    const { run } = mountRunner()
    run.status.subscribe(({ pending }) => {
      if (pending) throw new Error('listener')
    })
    await expect(run(() => {})).rejects.toThrow('listener')
    expect(run.status.state.pending).toBe(false)
  })
})
