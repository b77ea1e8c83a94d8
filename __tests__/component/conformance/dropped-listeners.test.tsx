/**
 * @jest-environment jsdom
 * @jsxImportSource truth-store/component
 */
import { defineComponent } from 'truth-store/component'
import { captureWarnings, inProduction } from '../../support/helpers'
import { inEachFramework, vue } from '../frameworks'

const listener = () => {}
const render = () => <button />
const finishWith = (send) => () => send('done')

inEachFramework(({ mount, show, element, withSetup, fire }) => {
  test.each([
    ['has no setup', { render }],
    ['has no render', { setup() {} }],
    ['emits another event in setup', { setup: ({ emit }) => ({ go: () => emit('done') }), render }],
    ['emits another through its context', { setup: (c) => ({ go: () => c.emit('done') }), render }],
    ['emits another in render', { render: (_, { emit }) => <a onClick={() => emit('done', 1)} /> }],
  ])('onClick on a definition that %s is warned of once', async (_, options) => {
    const warn = captureWarnings()
    const Timer = defineComponent({ name: 'Timer', events: {}, ...options })
    const view = await mount(Timer)
    await view.update({ onClick: listener })
    expect(warn).toHaveBeenCalledTimes(1)
    await mount(Timer, { onClick: listener })
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/Timer never calls onClick.*Emit/)]])
  })

  test('a listener given to useSetup, or by another definition, is warned of too', async () => {
    const warn = captureWarnings()
    const Inner = defineComponent({ name: 'Inner', render })
    await mount(defineComponent({ render: () => <Inner onKeyDown={listener} /> }))
    const Native = withSetup(Inner, () => null)
    await show(() => element(Native, { given: { onDnoe: listener } }))
    expect(warn.mock.calls.map(([text]) => /calls (\w+)/.exec(text)[1])).toEqual([
      'onKeyDown',
      'onDnoe',
    ])
  })

  test.each([
    ['by name', ({ emit }) => ({ go: () => emit('done') })],
    ['under a computed name', ({ emit }) => ({ go: () => emit('do' + 'ne') })],
    ['under another word for emit', ({ emit: send }) => ({ go: () => send('done') })],
    ['in a helper', ({ emit }) => ({ go: finishWith(emit) })],
    [
      'in a helper that gets the context',
      (context) => ({ go: finishWith(Reflect.get(context, 'em' + 'it')) }),
    ],
    ['in a bound function', (({ emit }) => ({ go: () => emit('done') })).bind(null)],
    ['behind a wrapper', (...args) => ({ go: finishWith(Object.values(args[0])[1]) })],
  ])('a listener for an event that is emitted %s is called, with no warning', async (_, setup) => {
    const onDone = jest.fn()
    const Timer = defineComponent({ setup, render: ({ go }) => <button onClick={go} /> })
    await fire((await mount(Timer, { onDone })).find('button'), 'click')
    expect(onDone).toHaveBeenCalledTimes(1)
  })

  test('a declared prop, an absent listener and an event with a hyphen get no warning', async () => {
    const warn = captureWarnings()
    const Shop = defineComponent({
      props: { onPick: undefined },
      setup: ({ emit }) => ({ go: () => emit('sold-out') }),
    })
    await mount(Shop, { onPick: listener, onClick: undefined, onSoldOut: listener })
    expect(warn).not.toHaveBeenCalled()
  })

  describe('in production', () => {
    inProduction()
    test('nothing is warned of', async () => {
      const warn = captureWarnings()
      await mount(defineComponent({ render }), { onClick: listener })
      expect(warn).not.toHaveBeenCalled()
    })
  })
})

test("Vue's once modifier and its lists of listeners are understood", async () => {
  const warn = captureWarnings()
  const Timer = defineComponent({ setup: ({ emit }) => ({ go: () => emit('done') }) })
  await vue.mount(Timer, { onDoneOnce: listener, onClick: [listener, listener] })
  expect(warn.mock.calls).toEqual([[expect.stringContaining('never calls onClick')]])
})
