import { settle } from '../support/slow-page'
import { produce } from 'immer'
import { createStore, current } from 'truth-store'
import { liveView } from 'truth-store/models'
import { captureWarnings, errorOf, inProduction } from '../support/helpers'

describe.each(['development', 'production'])('in %s', (mode) => {
  if (mode === 'production') inProduction()

  describe("under a Map's key undefined", () => {
    const make = () =>
      createStore({
        groups: new Map([
          [undefined, [{ n: 1 }]],
          ['a', []],
        ]),
        noise: 0,
      })
    const loose = (s) => s.groups.get(undefined)

    test.each([
      ['get', (s) => loose(s)[0].n++],
      ['a loop', (s) => s.groups.forEach((rows) => rows.forEach((row) => row.n++))],
      [
        'a Map that is also stored elsewhere',
        (s) => (loose(s)[0].n++, (s.old = { groups: s.groups })),
      ],
      [
        "a draft that another store's recipe read",
        (s) => {
          let rows
          createStore({}).update(() => void (rows = loose(s)))
          rows[0].n++
        },
      ],
    ])('a row is edited through %s, and heard', (_, recipe) => {
      const store = make()
      const heard = []
      store.watch(
        (s) => loose(s)[0].n,
        (n) => heard.push(n),
      )
      settle(store)
      store.update(recipe)
      expect([...store.state.groups]).toEqual([
        [undefined, [{ n: 2 }]],
        ['a', []],
      ])
      expect([heard, Object.isFrozen(loose(store.state)[0])]).toEqual([[2], true])
    })

    test('what was not edited keeps its identity', () => {
      const store = make()
      const before = store.state
      expect(store.update((s) => loose(s).length)).toBe(before)
      store.update((s) => s.groups.get('a').push(loose(s).length))
      store.update((s) => s.groups.set('b', []))
      expect(loose(store.state)).toBe(loose(before))
    })

    test('a value can be moved away, and the key deleted', () => {
      const { groups } = make().update((s) => {
        loose(s)[0].n++
        s.groups.set('a', loose(s)).delete(undefined)
      })
      expect([...groups]).toEqual([['a', [{ n: 2 }]]])
    })

    test('a Map, and a Set in it, are edited too', () => {
      const store = createStore(new Map([[undefined, new Map([[undefined, new Set([1])]])]]))
      const state = store.update((s) => s.get(undefined).get(undefined).add(2))
      expect([...state.get(undefined).get(undefined)]).toEqual([1, 2])
    })
  })

  describe('an object whose prototype has no prototype', () => {
    function Query() {
      this.page = 1
      this.tags = []
    }
    Query.prototype = Object.create(null)

    test.each([
      ['a recipe', (store) => store.update((s) => s.query.page++)],
      ['a recipe on its lens', (store) => store.storeFor(['query']).update((q) => q.page++)],
      ['set', (store) => store.set((s) => s.query.page, 2)],
      ['a view', (store) => liveView(store).query.page++],
    ])('is edited by %s like any data, if it inherits nothing', (_, edit) => {
      const store = createStore({ query: new Query() })
      edit(store)
      store.update((s) => s.query.tags.push('a'))
      expect({ ...store.state.query }).toEqual({ page: 2, tags: ['a'] })
      expect({ ...store.getInitialState().query }).toEqual({ page: 1, tags: [] })
      expect(Object.isFrozen(store.state.query)).toBe(true)
    })

    test('can be merged into the state', () => {
      expect(createStore({ page: 0 }).update(new Query())).toEqual({ page: 1, tags: [] })
    })

    test.each([
      ['has methods', () => Object.create(Object.assign(Object.create(null), { next() {} }))],
      ['has a class', () => Object.create(class extends null {}.prototype)],
      ['is sealed', () => Object.seal(new Query())],
    ])('is kept as an instance if it %s', (_, create) => {
      const query = create()
      const prototype = Object.getPrototypeOf(query)
      const state = createStore({ query }).update((s) => (s.query.page = 2))
      expect(state.query).toBe(query)
      expect([query.page, Object.isFrozen(query)]).toEqual([2, false])
      expect(Object.getPrototypeOf(query)).toBe(prototype)
    })
  })

  describe('a draft kept from an earlier recipe', () => {
    function make() {
      const store = createStore({
        row: { tags: ['a'], seen: new Set([1]) },
        list: [],
        map: new Map(),
        none: null,
      })
      let old
      store.update((s) => void (old = { ...s.row }))
      return { store, old }
    }

    test.each([
      ['assigned in a copy', (store, old) => store.update((s) => (s.row = old))],
      ['assigned itself', (store, old) => store.update((s) => (s.row.tags = old.tags))],
      ['pushed', (store, old) => store.update((s) => s.list.push(old))],
      ['put in a Map', (store, old) => store.update((s) => s.map.set(1, old))],
      ['read', (store, old) => store.update((s) => s.list.push(old.tags[0]))],
      ['read as a Set', (store, old) => store.update((s) => s.list.push(old.seen.size))],
      [
        'returned by a setter',
        (store, old) =>
          store.update(
            (s) => s.row,
            () => old,
          ),
      ],
      ['returned for null', (store, old) => store.storeFor(['none']).update(() => old.tags)],
      ['merged', (store, old) => store.update({ row: old })],
      ['merged itself', (store, old) => store.update(old.tags)],
      ['set', (store, old) => store.set((s) => s.row, old)],
    ])('is refused when %s, and the store goes on', (_, write) => {
      const { store, old } = make()
      if (mode === 'production')
        expect(() => write(store, old)).toThrow(/revoked|Immer|ESCAPED_DRAFT/)
      else expect(errorOf(() => write(store, old)).code).toBe('ESCAPED_DRAFT')
      expect(store.state).toBe(store.getInitialState())
      expect(store.update((s) => s.row.tags.push('b')).row.tags).toEqual(['a', 'b'])
    })

    test('is named by its path in development', () => {
      const { store, old } = make()
      expect(() => store.update((s) => (s.row = old))).toThrow(
        mode === 'production' ? /revoked/ : /row\.tags .*current\(draft\)/,
      )
    })

    test('can be stored if current made it', () => {
      const { store } = make()
      let old
      store.update((s) => ((old = current(s.row)), s.row.tags.push('b')))
      expect(store.update((s) => (s.row = old)).row.tags).toEqual(['a'])
    })

    test.each([new TypeError('the token was revoked'), 'text', null])(
      "is not blamed for a recipe's own error, %p",
      (thrown) => {
        const caught = []
        try {
          make().store.update(() => {
            throw thrown
          })
        } catch (error) {
          caught.push(error)
        }
        expect(caught[0]).toBe(thrown)
      },
    )
  })

  describe.each([
    ['draft', (store, task) => store.update(task)],
    ['view', (store, task) => task(liveView(store))],
  ])('on a %s', (_, edit) => {
    afterEach(() => [Map, Set].forEach((Class) => delete Class.prototype.later))

    test.each([Map, Set])(
      'a built-in method of %p that the store does not know is refused',
      (Class) => {
        const store = createStore({ items: new Class([[1, 2]]) })
        Class.prototype.later = Class.prototype.clear
        expect(errorOf(() => edit(store, (s) => s.items.later()))).toMatchObject({
          code: 'INVALID_ARGUMENT',
          message: expect.stringContaining('later'),
        })
        expect(store.state.items.size).toBe(1)
      },
    )

    test('a method that the app added to Set works, as do those of every object', () => {
      Set.prototype.later = function () {
        return [...this]
      }
      const state = createStore({ items: new Set([1]) })
      edit(state, (s) => (s.seen = [s.items.later(), s.items.toString()]))
      expect(state.state.seen).toEqual([[1], '[object Set]'])
    })
  })
})

describe('a Set draft as the argument of an operation', () => {
  /** Reads its argument in the order that `union` and its kin do. */
  function membersOf(other) {
    const { size, has, keys } = other
    return size > 0 && has ? [...keys.call(other)] : []
  }
  const row = { id: 1 }

  test('gives the frozen rows, and warns once a loop has made drafts of them', () => {
    const warn = captureWarnings()
    createStore(new Set([row])).update((rows) => {
      expect(membersOf(rows)[0]).toBe(row)
      expect(warn).not.toHaveBeenCalled()
      const [draft] = rows
      expect(membersOf(rows)[0] === draft).toBe(true)
    })
    expect(warn.mock.calls).toEqual([[expect.stringContaining('s.rows.intersection(other)')]])
  })

  test('still gives drafts to a loop over its keys that follows a call of has', () => {
    const state = createStore(new Set([row])).update((rows) => {
      if (rows.has(row)) for (const one of rows.keys()) one.id++
    })
    expect([...state]).toEqual([{ id: 2 }])
  })

  test("is left as it was in the app's own Immer", () => {
    const next = produce(new Set([row]), (rows) => void membersOf(rows)[0].id++)
    expect([...next]).toEqual([{ id: 2 }])
  })
})

describe("with Immer's minified build", () => {
  inProduction()

  test('the store still knows its own drafts, and a dead Set is refused', () => {
    jest.isolateModules(() => {
      const store = jest
        .requireActual('truth-store')
        .createStore({ groups: new Map([[undefined, { n: 1 }]]), seen: new Set() })
      let dead
      store.update((s) => (s.groups.get(undefined).n++, (dead = s.seen)))
      expect(store.state.groups.get(undefined).n).toBe(2)
      expect(() => store.update(() => dead.size)).toThrow('minified error')
    })
  })
})
