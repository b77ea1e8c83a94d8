import { createStore, derive } from 'truth-store'
import { devtools, logger } from 'truth-store/devtools'
import { typeOf } from './expect-type'

const store = createStore({ count: 0, user: { name: '' } })
const count = derive(store, (s) => s.count)

typeOf(devtools(store, { name: 'App' })).is<() => void>()
devtools(store.storeFor((s) => s.user))
// @ts-expect-error Time travel writes, and a derived value cannot be written.
devtools(count)
// @ts-expect-error The name goes in the options.
devtools(store, 'App')

typeOf(logger(store)).is<() => void>()
logger(count)
// @ts-expect-error It takes the store, not its state.
logger(store.state)
