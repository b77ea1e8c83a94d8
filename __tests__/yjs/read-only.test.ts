import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider'
import { Server } from '@hocuspocus/server'
import { createStore } from 'truth-store'
import { syncWithYjs } from 'truth-store/yjs'
import * as Y from 'yjs'
import { errorOf } from '../support/helpers'
import { client, connect, meet } from './clients'
import { bytesOf, copyOf, writesTo } from './documents'

const defaults = { title: 'Untitled', notes: '', cards: [{ id: 1 }] }
const text = ['notes']
const readOnly = true

test("a viewer writes nothing, and shows others' edits whatever it did", () => {
  const before = (store) => store.update({ title: 'Early' })
  const [editor, doc] = [client(defaults, { text }), new Y.Doc()]
  const writes = writesTo(doc)
  const viewer = client(defaults, { doc, text, readOnly, before })
  connect(editor, viewer)
  viewer.update({ title: 'Mine', notes: 'Mine', cards: [] })
  expect(viewer.store.state).toEqual(defaults)

  editor.update({ notes: 'Theirs', cards: [{ id: 1, done: true }] })
  viewer.store.batch(() => {
    viewer.update({ cards: [{ id: 9 }] })
    editor.update({ title: 'Plan' })
  })
  expect(viewer.store.state).toEqual(editor.store.state)
  viewer.store.reset()
  viewer.stop()
  expect([viewer.store.state, writes]).toEqual([editor.store.state, []])
  expect(viewer.errors).toMatchObject([{ code: 'LOAD_CONFLICT', cause: { title: 'Early' } }])
})

test("a script's defaults fill the fields that it expects, for itself alone", () => {
  const editor = client({ title: 'Plan', cards: [] })
  const doc = copyOf(editor.doc)
  const stored = bytesOf(doc)
  const script = client({ title: '', cards: [{ id: 'sample' }], total: 0 }, { doc, readOnly })
  expect(script.store.state).toEqual({ title: 'Plan', cards: [], total: 0 })
  expect(bytesOf(doc)).toEqual(stored)
})

test('a viewer that is allowed to edit shares only what it does from then on', () => {
  const [editor, viewer] = [client(defaults), client(defaults, { readOnly })]
  editor.update({ title: 'Plan' })
  meet(editor, viewer)
  viewer.update({ cards: [] })
  viewer.stop()
  syncWithYjs(viewer.store, viewer.doc)
  viewer.update({ notes: 'Now' })
  meet(editor, viewer)
  expect(editor.store.state).toEqual({ ...defaults, title: 'Plan', notes: 'Now' })
})

test('readOnly must be a boolean', () => {
  const call = () => syncWithYjs(createStore(defaults), new Y.Doc(), { readOnly: 'yes' })
  expect(errorOf(call).message).toContain('readOnly must be true or false')
})

describe("on a Hocuspocus server that refuses a viewer's writes", () => {
  let server, providers
  beforeEach(async () => {
    providers = []
    server = new Server({
      address: '127.0.0.1',
      port: 0,
      quiet: true,
      stopOnSignals: false,
      async onAuthenticate({ token, connectionConfig }) {
        connectionConfig.readOnly = token === 'viewer'
      },
    })
    await server.listen()
  })
  afterEach(async () => {
    for (const provider of providers) {
      provider.destroy()
      provider.configuration.websocketProvider.destroy()
    }
    await server.destroy()
  })

  function join(token, initial, options) {
    const one = client(initial, { text, ...options })
    const websocketProvider = new HocuspocusProviderWebsocket({
      url: `ws://127.0.0.1:${server.address.port}`,
      WebSocketPolyfill: jest.requireActual('ws'),
    })
    const provider = new HocuspocusProvider({
      websocketProvider,
      name: 'room',
      document: one.doc,
      token,
    })
    provider.attach()
    providers.push(provider)
    return { ...one, provider }
  }

  async function until(isDone) {
    for (let tries = 0; tries < 1000 && !isDone(); tries++) {
      await new Promise((resolve) => setTimeout(resolve, 10))
    }
    expect(isDone()).toBe(true)
  }

  test('a viewer finishes syncing and follows the editor, which it does not without the option', async () => {
    const editor = join('editor', defaults)
    const newer = { ...defaults, colour: 'red' }
    const [viewer, plain] = [join('viewer', newer, { readOnly }), join('viewer', newer)]
    const all = [editor, viewer, plain]
    await until(() => all.every(({ provider }) => provider.isSynced))
    for (const one of [viewer, plain]) one.update({ title: 'Mine', notes: 'Mine' })
    editor.update({ title: 'Plan', notes: 'Hello' })
    await until(() => all.every(({ store }) => store.state.notes.includes('Hello')))
    await until(() => !viewer.provider.hasUnsyncedChanges)

    expect(editor.store.state).toEqual({ ...defaults, title: 'Plan', notes: 'Hello' })
    expect(viewer.store.state).toEqual({ ...editor.store.state, colour: 'red' })
    expect(plain.provider.hasUnsyncedChanges).toBe(true)
  }, 20_000)
})
