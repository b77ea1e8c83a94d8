/** @jest-environment jsdom */
// These run the code blocks of docs/persist.md.
import { TextEncoder } from 'node:util'
import dayjs from 'dayjs'
import { Decimal } from 'decimal.js'
import ts from 'typescript'
import { codeBlocksOf } from '../../scripts/code-blocks'
import { memoryStorage, open, promised, reloaded, wait, withFakeTime } from './storages'

withFakeTime()

const blocks = codeBlocksOf('docs/persist.md')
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
function run(name, modules = {}, edit = (code) => code) {
  const { code } = blocks.find(({ file }) => file === name)
  const compilerOptions = { module: 'commonjs', target: 'es2022' }
  const { outputText } = ts.transpileModule(edit(code), { compilerOptions })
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

  test("with a clear after the stop, leaves none of the user's rows on the device", async () => {
    localStorage.setItem('user', 'ann')
    const withClear = (code) => code.replace('saved?.stop()', '$&; saved?.clear()')
    const tabs = [1, 2].map(() => run('account.ts', {}, withClear))
    buy(tabs[0], 'tea')
    await settle()
    buy(tabs[1], 'milk')
    tabs[0].signOut()
    await settle()
    expect(Object.keys(localStorage)).toEqual([])
  })

  test("moves a guest's cart into an account that has its own", async () => {
    const account = run('account.ts')
    account.signIn('ann')
    for (const id of ['tea', 'milk']) buy(account, id)
    account.signOut()
    for (const id of ['tea', 'jam']) buy(account, id)
    await account.saved.flush()
    await run('carry-cart.ts', { './account': account }).signInWithCart('ann')
    account.signOut()
    expect(cartOf(account)).toEqual([])
    account.signIn('ann')
    expect(cartOf(account)).toEqual(['tea', 'milk', 'jam'])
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
