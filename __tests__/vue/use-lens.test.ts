/** @jest-environment jsdom */
import { createStore, derive } from 'truth-store'
import { useLens } from 'truth-store/vue'
import { isProxy, nextTick, reactive, readonly, ref, toRaw, watchSyncEffect } from 'vue'
import { errorOf } from '../support/helpers'
import { inScope, mount } from '../support/vue'

function lensOnEmptyStore() {
  const store = createStore({ held: undefined })
  return { store, held: inScope(() => useLens(store, (s) => s.held)) }
}

test('v-model writes to the store and shows what the store holds', async () => {
  const store = createStore({ user: { name: 'Ada' } })
  const { root } = mount({
    setup: () => ({ name: useLens(store, (s) => s.user.name) }),
    template: '<input v-model="name">',
  })
  const input = root.querySelector('input')
  expect(input.value).toBe('Ada')

  input.value = 'Bo'
  input.dispatchEvent(new Event('input'))
  expect(store.state).toEqual({ user: { name: 'Bo' } })

  store.set((s) => s.user.name, 'Cy')
  await nextTick()
  expect(input.value).toBe('Cy')
})

test('v-model on a checkbox stores a copy of a reactive option, which stays editable', async () => {
  const store = createStore({ picked: [] })
  const option = reactive({ id: 1, tags: ['a'] })
  const { root } = mount({
    setup: () => ({ option, picked: useLens(store, (s) => s.picked) }),
    template: '<input type="checkbox" v-model="picked" :value="option">{{ option.tags.length }}',
  })
  root.querySelector('input').click()
  expect(isProxy(store.state.picked[0])).toBe(false)

  option.tags.push('b')
  await nextTick()
  expect(root.textContent).toBe('2')
  expect(store.state.picked).toEqual([{ id: 1, tags: ['a'] }])
})

test('with no selector it stands for the whole store or lens', () => {
  const [flag, store] = [createStore(false), createStore({ count: 0 })]
  inScope(() => useLens(flag)).value = true
  inScope(() => useLens(store.storeFor((s) => s.count))).value++
  expect([flag.state, store.state]).toEqual([true, { count: 1 }])
})

test('it writes where its selector points now', () => {
  const store = createStore(['a', 'b'])
  const index = ref(0)
  const item = inScope(() => useLens(store, (s) => s[index.value]))
  index.value = 1
  item.value = 'B'
  expect(store.state).toEqual(['a', 'B'])
})

test('assignments in one batch build on each other', () => {
  const store = createStore({ count: 0 })
  const count = inScope(() => useLens(store, (s) => s.count))
  store.batch(() => [count.value++, count.value++])
  expect(store.state.count).toBe(2)
})

test('an effect that only assigns does not depend on the place', () => {
  const store = createStore(['a', 'b'])
  const index = ref(0)
  const item = inScope(() => useLens(store, (s) => s[index.value]))
  inScope(() => watchSyncEffect(() => (item.value = 'x')))
  index.value = 1
  expect(store.state).toEqual(['x', 'b'])
})

test('when its place is gone it reads undefined and refuses writes', () => {
  const store = createStore({ todos: [{ title: 'Pack' }] })
  const title = inScope(() => useLens(store, (s) => s.todos[0].title))
  store.update({ todos: [] })
  expect(title.value).toBeUndefined()
  expect(errorOf(() => (title.value = 'Go')).code).toBe('MISSING_PLACE')
})

test('a derived value, a key and a selector that computes are refused', () => {
  const store = createStore({ count: 1 })
  expect(errorOf(() => useLens(derive(store, (s) => s))).code).toBe('INVALID_ARGUMENT')
  expect(errorOf(() => useLens(store, 'count')).code).toBe('INVALID_ARGUMENT')
  const double = inScope(() => useLens(store, (s) => s.count * 2))
  expect(errorOf(() => (double.value = 4)).code).toBe('NOT_A_PLACE')
})

describe('what is assigned', () => {
  test.each([
    ['a reactive object', (form) => form, (held) => held],
    ['a readonly one', (form) => readonly(form), (held) => held],
    ['its raw object', (form) => toRaw(form), (held) => held],
    ['a spread of it', (form) => ({ ...form }), (held) => held],
    ['one in a frozen array', (form) => Object.freeze([form]), (held) => held[0]],
    ['one in a Map', (form) => reactive(new Map([[1, form]])), (held) => held.get(1)],
    ['one in a Set', (form) => new Set([form]), (held) => [...held][0]],
  ])('%s is stored as plain frozen data, and Vue can go on editing it', (_, wrap, unwrap) => {
    const { store, held } = lensOnEmptyStore()
    const form = reactive({ address: { city: 'Oslo' } })
    held.value = wrap(form)
    form.address.city = 'Rome'

    const stored = unwrap(store.state.held)
    expect([store.state.held, stored, stored.address].some(isProxy)).toBe(false)
    expect(Object.isFrozen(stored.address)).toBe(true)
    expect([stored.address.city, form.address.city]).toEqual(['Oslo', 'Rome'])
  })

  test('refs in a reactive object are stored as their values', () => {
    const { store, held } = lensOnEmptyStore()
    held.value = reactive({ count: ref(1) })
    expect(store.state.held).toEqual({ count: 1 })
  })

  test("opaque values and a Map's keys are stored as themselves, without their proxies", () => {
    class Session {}
    const { store, held } = lensOnEmptyStore()
    const [session, key] = [new Session(), {}]
    held.value = reactive({ session, byKey: new Map([[key, 1]]) })
    expect(store.state.held.session).toBe(session)
    expect(store.state.held.byKey.get(key)).toBe(1)
  })

  test('parts that come from the store keep their identity', () => {
    const store = createStore([{ tags: ['a'] }])
    const [first] = store.state
    const list = inScope(() => useLens(store))
    list.value = [...list.value, { tags: [] }]
    expect(store.state[0]).toBe(first)
  })

  test('cycles, missing prototypes and __proto__ keys are copied as they are', () => {
    const { store, held } = lensOnEmptyStore()
    const form = reactive(JSON.parse('{ "__proto__": { "isAdmin": true } }'))
    Object.assign(form, { self: form, bare: Object.create(null) })
    held.value = form

    const stored = store.state.held
    expect(stored.self).toBe(stored)
    expect(Object.getPrototypeOf(stored.bare)).toBeNull()
    expect(Object.keys(stored)).toContain('__proto__')
    expect(stored.isAdmin).toBeUndefined()
  })
})
