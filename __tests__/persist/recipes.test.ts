/** @jest-environment jsdom */
// These run the code blocks of docs/persist.md and its reference.
import { TextEncoder } from 'node:util'
import dayjs from 'dayjs'
import { Decimal } from 'decimal.js'
import { createHistory } from 'truth-store/history'
import ts from 'typescript'
import { codeBlocksOf } from '../../scripts/code-blocks'
import { memoryStorage, open, promised, reloaded, wait, withFakeTime } from './storages'

withFakeTime()

const blocks = ['docs/persist.md', 'docs/reference/persist-loading.md'].flatMap(codeBlocksOf)
let pages, listen

beforeEach(() => {
  pages = []
  listen = jest.spyOn(window, 'addEventListener')
})
afterEach(() => {
  for (const page of pages) page.saved?.stop()
  for (const call of listen.mock.calls) window.removeEventListener(...call)
  localStorage.clear()
})

/** Runs a block afresh, as a new tab would, and returns its exports. */
function run(name, modules = {}) {
  const { code } = blocks.find(({ file }) => file === name)
  const compilerOptions = { module: 'commonjs', target: 'es2022' }
  const { outputText } = ts.transpileModule(code, { compilerOptions })
  const page = {}
  new Function('exports', 'require', outputText)(
    page,
    (id) => modules[id] ?? jest.requireActual(id),
  )
  pages.push(page)
  return page
}

async function settle() {
  for (let round = 0; round < 3; round++) {
    window.dispatchEvent(new StorageEvent('storage', { key: null }))
    await wait(200)
  }
}

test('a state with an action in it is saved, and the action works after a load', async () => {
  run('actions.ts').store.state.increment()
  await wait(100)
  const { store } = run('actions.ts')
  store.state.increment()
  expect(store.state.count).toBe(2)
})

describe('dayjs and Decimal', () => {
  const PRICE = '0.1000000000000000000000001'
  const line = (id) => ({ id, price: new Decimal(PRICE), sent: dayjs(1000) })

  test('come back as instances, also inside rows', async () => {
    run('invoice.ts').store.update({ due: dayjs(5000), lines: [line('a')] })
    await wait(100)
    const { due, lines } = run('invoice.ts').store.state
    expect([due.diff(lines[0].sent), lines[0].price.toFixed()]).toEqual([4000, PRICE])
  })

  test("can be undone after another tab's edit to something else", async () => {
    const [a, b] = [run('invoice.ts'), run('invoice.ts')]
    const history = createHistory(a.store)
    const due = a.store.state.due.valueOf()
    a.store.update({ due: dayjs(5000) })
    a.store.update({ lines: [line('a')] })
    a.store.update((s) => (s.lines[0].price = new Decimal(7)))
    await settle()
    b.store.update((s) => s.lines.unshift(line('b')))
    await settle()
    history.undo()
    expect(a.store.state.lines.map(({ price }) => price.toFixed())).toEqual([PRICE, PRICE])
    history.undo()
    history.undo()
    expect([a.store.state.due.valueOf(), a.store.state.lines]).toEqual([due, [line('b')]])
  })

  test('merge between tabs field by field, and the writing ends', async () => {
    const [a, b] = [run('invoice.ts'), run('invoice.ts')]
    a.store.update({ lines: [line('a')] })
    await settle()
    a.store.update((s) => (s.lines[0].price = new Decimal(7)))
    b.store.update((s) => {
      s.lines[0].sent = dayjs(2000)
      s.lines.push(line('b'))
    })
    await settle()
    for (const { store } of [a, b, run('invoice.ts')]) {
      const found = store.state.lines.map(({ price, sent }) => `${price.toFixed()} ${sent.unix()}`)
      expect(found).toEqual(['7 2', `${PRICE} 1`])
    }
    const write = jest.spyOn(Storage.prototype, 'setItem')
    await settle()
    expect(write).not.toHaveBeenCalled()
  })
})

describe('signing in and out', () => {
  const buy = ({ store }, id) => store.update((s) => s.cart.push({ id }))
  const cartOf = ({ store }) => store.state.cart.map(({ id }) => id)

  test.each([
    ['hears of it', () => new StorageEvent('storage', { key: 'user' })],
    ['is restored by Back', () => new PageTransitionEvent('pageshow', { persisted: true })],
  ])("keeps each user's rows and undo steps apart, also in a tab that %s", async (_, event) => {
    const here = run('account.ts')
    here.signIn('ann')
    const there = run('account.ts')
    buy(here, 'tea')
    here.signIn('bo')
    buy(there, 'milk')
    window.dispatchEvent(event())
    for (const tab of [here, there]) tab.history.undo()
    buy(there, 'jam')
    await settle()
    expect([here, there, run('account.ts')].map(cartOf)).toEqual([['jam'], ['jam'], ['jam']])

    there.signOut()
    await settle()
    expect([here, there].map(cartOf)).toEqual([[], []])
    here.signIn('ann')
    expect(cartOf(here)).toEqual(['tea', 'milk'])
  })

  const savedUnder = (user) => {
    const storage = memoryStorage({ app: localStorage.getItem(`cart:${user}`) })
    return reloaded({ cart: [] }, storage).cart.map(({ id }) => id)
  }

  describe('signOutAndForget', () => {
    const forget = (tab) => run('forget.ts', { './account': tab }).signOutAndForget()

    test("removes the user's rows and backups, and nobody else's", async () => {
      const [here, there] = [run('account.ts'), run('account.ts')]
      buy(here, 'map')
      here.signIn('ann')
      await settle()
      buy(there, 'tea')
      await settle()
      for (const key of ['ann:backup', 'ann:backup-2', 'anna:backup']) {
        localStorage.setItem(`cart:${key}`, 'old')
      }
      buy(here, 'milk')
      await forget(here)
      await forget(here)
      await settle()
      expect(Object.keys(localStorage).sort()).toEqual(['cart:anna:backup', 'cart:guest'])
      expect([here, there].map(cartOf)).toEqual([['map'], ['map']])
    })

    test('does not let a tab that wakes late delete what was saved since', async () => {
      localStorage.setItem('user', 'ann')
      const [here, late] = [run('account.ts'), run('account.ts')]
      await forget(here)
      here.signIn('ann')
      buy(here, 'tea')
      here.signOut()
      await settle()
      expect([late.user, savedUnder('ann')]).toEqual(['guest', ['tea']])
    })
  })

  describe('signInWithCart', () => {
    let account, signInWithCart
    beforeEach(async () => {
      account = run('account.ts')
      signInWithCart = run('carry-cart.ts', { './account': account }).signInWithCart
      for (const id of ['tea', 'jam']) buy(account, id)
      await account.saved.flush()
    })

    test("moves a guest's cart into an account that has its own", async () => {
      account.signIn('ann')
      for (const id of ['tea', 'milk']) buy(account, id)
      account.signOut()
      await signInWithCart('ann')
      await settle()
      expect(['guest', 'ann'].map(savedUnder)).toEqual([[], ['tea', 'milk', 'jam']])
    })

    test('leaves the guest a row that another tab added meanwhile', async () => {
      const there = run('account.ts')
      buy(there, 'map')
      await there.saved.flush()
      await signInWithCart('ann')
      await settle()
      expect(['guest', 'ann'].map(savedUnder)).toEqual([['map'], ['tea', 'jam']])
    })

    test('takes nothing from a user who is signed in', async () => {
      account.signIn('ann')
      buy(account, 'milk')
      await signInWithCart('bo')
      await settle()
      expect(['guest', 'ann', 'bo'].map(savedUnder)).toEqual([['tea', 'jam'], ['milk'], []])
    })

    test('moves nothing if the user changes while the account loads', async () => {
      const signingIn = signInWithCart('ann')
      account.signIn('bo')
      await signingIn
      await settle()
      expect(['guest', 'ann', 'bo'].map(savedUnder)).toEqual([['tea', 'jam'], [], []])
    })

    function refuse(refused) {
      const { setItem } = Storage.prototype
      jest.spyOn(Storage.prototype, 'setItem').mockImplementation(function (key, text) {
        if (key === refused) throw new Error('it is full')
        setItem.call(this, key, text)
      })
    }

    test.each([
      ["the user's id cannot be saved", () => refuse('user'), 'it is full'],
      ['the account cannot be saved', () => refuse('cart:ann'), 'it is full'],
      [
        'the account cannot be loaded',
        () => localStorage.setItem('cart:ann', '{"state":{"cart":[]},"version":3}'),
        'has version 3',
      ],
    ])('rejects, and the guest keeps the rows, if %s', async (_, spoil, message) => {
      jest.spyOn(console, 'error').mockImplementation(() => {})
      spoil()
      await expect(signInWithCart('ann')).rejects.toThrow(message)
      account.signOut()
      await settle()
      expect(savedUnder('guest')).toEqual(['tea', 'jam'])
    })
  })
})

test('a storage with a limit on its size refuses by bytes, and keeps what it had', async () => {
  globalThis.TextEncoder = TextEncoder
  const storage = memoryStorage()
  const { store, codes } = open({ text: '' }, run('limit-size.ts').limitSize(promised(storage)))
  for (const text of ['short', '語'.repeat(700_000)]) {
    store.update({ text })
    await wait(100)
  }
  expect([reloaded({}, storage), codes]).toEqual([{ text: 'short' }, ['WRITE_FAILED']])
})
