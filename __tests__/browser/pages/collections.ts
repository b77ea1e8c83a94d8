import { produce } from 'immer'
import { createStore } from 'truth-store'
import { liveView } from 'truth-store/models'

/** A Set as a list, so that it can leave the page. */
const show = (result) => (result instanceof Set ? [...result] : result)

function errorOf(task) {
  try {
    task()
  } catch ({ name, code, message }) {
    return { name, code, message }
  }
}

Object.assign(window, { createStore, liveView, produce, show, errorOf })
