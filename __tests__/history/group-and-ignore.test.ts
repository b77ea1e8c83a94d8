import fc from 'fast-check'
import { createStore } from 'truth-store'
import { createHistory } from 'truth-store/history'
import { captureWarnings, errorOf, inProduction } from '../support/helpers'

/** The values of `read` as each step is undone. */
function undoAll(history, read) {
  const seen = []
  while (history.status.state.canUndo) {
    history.undo()
    seen.push(read())
  }
  return seen
}

describe('group', () => {
  function setUp(options) {
    const store = createStore(0)
    const history = createHistory(store, options)
    const steps = () => undoAll(history, store.getState)
    return { store, history, set: store.replace, steps }
  }

  test('makes one step however long it pauses, apart from the bursts around it', () => {
    const now = jest.spyOn(Date, 'now').mockReturnValue(0)
    const { history, set, steps } = setUp({ groupMs: 500 })
    set(1)
    const end = history.group()
    set(2)
    now.mockReturnValue(60_000)
    set(3)
    end()
    set(4)
    set(5)
    expect(steps()).toEqual([3, 1, 0])
  })

  test('lasts until all open groups have ended, and ending one twice does nothing', () => {
    const { history, set, steps } = setUp()
    const first = history.group()
    set(1)
    const second = history.group()
    set(2)
    first()
    first()
    set(3)
    second()
    set(4)
    expect(steps()).toEqual([3, 0])
  })

  test('that is empty, or ends where it began, is no step', () => {
    const { history, set, steps } = setUp()
    set(1)
    history.group()()
    const end = history.group()
    set(2)
    set(1)
    end()
    expect(steps()).toEqual([0])
  })

  test('goes on as a new step after an undo', () => {
    const { history, set, steps } = setUp()
    set(1)
    history.group()
    set(2)
    history.undo()
    set(3)
    set(4)
    expect(steps()).toEqual([1, 0])
  })

  test('takes in the updates made before its end in the same batch', () => {
    const { store, history, set, steps } = setUp()
    const end = history.group()
    set(1)
    store.batch(() => {
      set(2)
      end()
    })
    set(3)
    expect(steps()).toEqual([2, 0])
  })

  test('ends even if the batch that ended it is rolled back', () => {
    const { store, history, set, steps } = setUp()
    const end = history.group()
    set(1)
    const fail = () => {
      set(9)
      end()
      throw new Error('no')
    }
    expect(() => store.batch(fail)).toThrow('no')
    set(2)
    set(3)
    expect(steps()).toEqual([2, 1, 0])
  })
})

describe('ignore', () => {
  function setUp(options) {
    const store = createStore({ selection: null, nodes: [{ id: 'a', x: 0 }] })
    const ignore = ['selection', 'nodes.*.measured']
    return { store, update: store.update, history: createHistory(store, { ignore, ...options }) }
  }

  test('a change of those fields alone is no step, and does not end redo', () => {
    const { store, update, history } = setUp()
    update((s) => (s.nodes[0].x = 1))
    history.undo()
    update({ selection: 'a' })
    update((s) => (s.nodes[0] = { measured: { width: 5 }, id: 'a', x: 0 }))
    update((s) => s.nodes[0].measured.width++)
    expect(history.status.state).toEqual({ canUndo: false, canRedo: true })
    history.redo()
    expect(store.state).toEqual({
      selection: 'a',
      nodes: [{ id: 'a', x: 1, measured: { width: 6 } }],
    })
  })

  test('undo leaves them alone when one commit changed both sorts', () => {
    const { store, update, history } = setUp()
    update({ selection: 'a', nodes: [{ id: 'b' }, { id: 'a', x: 1, measured: 5 }] })
    history.undo()
    expect(store.state).toEqual({ selection: 'a', nodes: [{ id: 'a', x: 0, measured: 5 }] })
  })

  test('a row that was added and then measured is removed by undo, and redone whole', () => {
    const { store, update, history } = setUp()
    update((s) => s.nodes.push({ id: 'b', x: 0 }))
    update((s) => (s.nodes[1].measured = 5))
    history.undo()
    expect(store.state.nodes).toEqual([{ id: 'a', x: 0 }])
    history.redo()
    expect(store.state.nodes[1]).toEqual({ id: 'b', x: 0, measured: 5 })
  })

  test('a row that somebody else has edited is still kept', () => {
    const { store, update, history } = setUp()
    update((s) => s.nodes.push({ id: 'b', x: 0 }))
    store.batch(() => update((s) => (s.nodes[1].x = 1)), { origin: 'yjs' })
    history.undo()
    expect(store.state.nodes).toHaveLength(2)
  })

  test('their changes neither prolong a burst nor end it', () => {
    const now = jest.spyOn(Date, 'now')
    const { store, update, history } = setUp({ groupMs: 500 })
    for (const time of [0, 100, 200, 600, 1000]) {
      now.mockReturnValue(time)
      if (time === 100 || time === 600) update({ selection: time })
      else update((s) => s.nodes[0].x++)
    }
    expect(undoAll(history, () => store.state.nodes[0].x)).toEqual([2, 0])
  })

  test('paths go through Maps and records, and start at a lens', () => {
    const store = createStore({ page: { map: new Map([[1, { n: 0, open: false }]]), flags: {} } })
    const page = store.storeFor((s) => s.page)
    const history = createHistory(page, { ignore: ['map.1.open', 'flags.*'] })
    page.update((s) => {
      s.map.set(1, { n: 1, open: true })
      s.flags.busy = true
    })
    history.undo()
    expect(page.state).toEqual({ map: new Map([[1, { n: 0, open: true }]]), flags: { busy: true } })
  })

  test('undo goes through the same states as it would without those fields', () => {
    const edits = {
      add: (s, n, id) => s.nodes.splice(n, 0, { id, x: 0 }),
      remove: (s, n) => s.nodes.splice(n, 1),
      drag: (s, n) => s.nodes[n] && s.nodes[n].x++,
      reverse: (s) => s.nodes.reverse(),
      measure: (s, n, id) => s.nodes[n] && (s.nodes[n].measured = id),
      forget: (s, n) => s.nodes[n] && delete s.nodes[n].measured,
    }
    const edit = fc.tuple(fc.constantFrom(...Object.keys(edits)), fc.nat(2))
    const commits = fc.array(fc.array(edit, { maxLength: 3 }), { maxLength: 10 })
    const property = fc.property(commits, (commits) => {
      const { store, update, history } = setUp()
      const read = () => store.state.nodes.map(({ id, x }) => `${id}:${x}`).join()
      const states = [read()]
      let count = 0
      for (const commit of commits) {
        update((s) => commit.forEach(([name, n]) => edits[name](s, n, ++count)))
        if (read() !== states.at(-1)) states.push(read())
      }
      expect(undoAll(history, read)).toEqual(states.slice(0, -1).reverse())
      for (const _ of states) history.redo()
      expect(read()).toBe(states.at(-1))
    })
    fc.assert(property, { seed: 20, numRuns: 300 })
  })

  test.each(['selection', [['nodes', 0]]])('%j is refused', (ignore) => {
    expect(errorOf(() => setUp({ ignore })).message).toContain('ignore must be a list of paths')
  })
})

describe('an unknown option', () => {
  test('is warned of in development', () => {
    const warn = captureWarnings()
    createHistory(createStore(0), { limit: 5, partialize: () => 0 })
    expect(warn.mock.calls).toEqual([[expect.stringContaining('no option partialize')]])
  })

  describe('in production', () => {
    inProduction()
    test('is passed over', () => {
      const warn = captureWarnings()
      createHistory(createStore(0), { partialize: () => 0 })
      expect(warn).not.toHaveBeenCalled()
    })
  })
})
