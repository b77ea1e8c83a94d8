import { combineModels, defineModel, latest } from 'truth-store/models'
import { drain, gate } from '../form/gates'
import { errorOf } from '../support/helpers'

const IDLE = { pending: false, error: undefined }

/** The service pays no heed to the signal, as the slowest of servers would not. */
function setUp() {
  const service = gate()
  const found = defineModel({
    state: { results: null },
    actions: { received: (s, results) => (s.results = results) },
    effects: ({ actions }) => ({
      search: latest(async (signal, query) => {
        const results = await service(query, signal)
        signal.throwIfAborted()
        actions.received(results)
        return results
      }),
    }),
  })
  return { calls: service.calls, ...combineModels({ group: { found }, found }) }
}

test('a slow answer does not overwrite a newer one, and its call gives undefined', async () => {
  const { store, actions, calls } = setUp()
  const results = [actions.found.search('a'), actions.found.search('ab')]
  expect(calls.map(({ args: [query, signal] }) => [query, signal.aborted])).toEqual([
    ['a', true],
    ['ab', false],
  ])
  await calls[1].resolve('for ab')
  expect(actions.found.search.status.state).toEqual(IDLE)
  expect(await Promise.all(results)).toEqual([undefined, 'for ab'])
  await calls[0].resolve('for a')
  expect([store.state.found.results, actions.found.search.status.state]).toEqual(['for ab', IDLE])
})

test('the status is pending without a gap, and shows only the error of the newest call', async () => {
  const { actions, calls } = setUp()
  const { search } = actions.found
  const seen = []
  search.status.subscribe((status) => seen.push(status))
  const results = Promise.allSettled([search('a'), search('ab')])
  await calls[0].reject('first')
  await calls[1].reject('second')
  expect((await results).map(({ status }) => status)).toEqual(['fulfilled', 'rejected'])
  expect(seen).toEqual([
    { pending: true, error: undefined },
    { pending: false, error: 'second' },
  ])
})

test('a reset of the model or a group above it aborts the call, and no other mount', async () => {
  const { store, actions, calls } = setUp()
  const inGroup = actions.group.found.search('a')
  actions.found.search('b')
  actions.group.reset()
  expect(await inGroup).toBeUndefined()
  for (const call of calls) await call.resolve('late')
  expect(store.state).toEqual({ group: { found: { results: null } }, found: { results: 'late' } })

  actions.found.search('c')
  actions.found.reset()
  await calls[2].resolve('late')
  expect([store.state.found.results, actions.found.search.status.state]).toEqual([null, IDLE])
})

test('an effect written as a function has the others on this', async () => {
  const model = defineModel({
    state: 0,
    effects: () => ({
      double: (n) => n * 2,
      run: latest(function (_signal, n) {
        return this.double(n)
      }),
    }),
  })
  expect(await combineModels({ model }).actions.model.run(2)).toBe(4)
})

describe('a plain function', () => {
  test('resolves an aborted call without waiting for it', async () => {
    const load = latest(gate())
    const heard = jest.fn()
    load().then(heard)
    load()
    await drain()
    expect(heard.mock.calls).toEqual([[undefined]])
  })

  test('returns a promise even if it is not async, and rejects if it throws', async () => {
    const parse = latest((_signal, text) => JSON.parse(text))
    await expect(parse('1')).resolves.toBe(1)
    await expect(parse('{')).rejects.toThrow('JSON')
  })

  test('must be a function', () => {
    expect(errorOf(() => latest(Promise.resolve())).code).toBe('INVALID_ARGUMENT')
  })
})
