import { TruthError } from '../core/index.js'
import type { LiftedState } from './extension.js'
import type { Entry } from './monitor-list.js'

/** The entries of a file that the monitor exported, which may hold anything. */
export function readExport(file: LiftedState | undefined): { entries: Entry[]; selected: number } {
  const states = Array.isArray(file?.computedStates) ? file.computedStates : []
  if (!file || states.length === 0) throw unreadable()

  const entries = Array.from(states, (computed, index): Entry => {
    if (computed?.state === undefined) throw unreadable()
    const { action, timestamp } = file.actionsById?.[file.stagedActionIds?.[index] ?? index] ?? {}
    return {
      action: action?.type ? action : { type: 'update' },
      timestamp: typeof timestamp === 'number' ? timestamp : Date.now(),
      toJson: () => computed.state,
    }
  })
  const selected = entries.findIndex((_, index) => index === file.currentStateIndex)
  return { entries, selected: selected < 0 ? entries.length - 1 : selected }
}

function unreadable(): TruthError {
  return new TruthError(
    'CANNOT_TRAVEL',
    'cannot import the file: it is not a list of states. Choose one that was exported from this store.',
  )
}
