// Runs a slice and a thunk on the manual's enhancer, which the test has put in stand-on.cjs.
const toolkit = require('@reduxjs/toolkit')
const { createStore } = require('truth-store')
const { createHistory } = require('truth-store/history')
const { standOn } = require('./stand-on.cjs')

const { reducer, actions, getInitialState } = toolkit.createSlice({
  name: 'todos',
  initialState: { titles: [] },
  reducers: { added: (s, { payload }) => void s.titles.push(payload) },
})
const store = createStore(getInitialState())
const history = createHistory(store)
const middleware = toolkit.applyMiddleware(...toolkit.getDefaultMiddleware())
const redux = toolkit.legacy_createStore(reducer, toolkit.compose(middleware, standOn(store)))

redux.dispatch((dispatch) => ['Read', 'Write'].forEach((title) => dispatch(actions.added(title))))
history.undo()
store.update((s) => s.titles.push('Rest'))
redux.dispatch(actions.added('Run'))
console.log(redux.getState().titles.join())
