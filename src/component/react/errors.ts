import React from 'react'
import type { Instance } from '../instance.js'

/** Gives an error to the nearest `onError` from `first` upwards, and throws if none keeps it. */
function escalate(first: Instance | undefined, error: unknown): void {
  for (let instance = first; instance; instance = instance.parent) {
    if (instance.errorHooks.length === 0) continue
    try {
      return instance.errorHooks.forEach((hook) => hook(error))
    } catch (passedOn) {
      error = passedOn
    }
  }
  throw error
}

/** Runs a hook or handler of `instance`. Vue reports their errors upwards; React would not. */
export function guard(instance: Instance, task: () => unknown): void {
  const report = (error: unknown): void => escalate(instance.parent, error)
  try {
    const result = task()
    if (result instanceof Promise) void result.catch(report)
  } catch (error) {
    report(error)
  }
}

interface CatchProps {
  owner: Instance
  children?: React.ReactNode
}

/** Stands around each child of a component with `onError`, so that only the failed one is lost. */
export class Catch extends React.Component<CatchProps, { hasFailed: boolean }> {
  override state = { hasFailed: false }

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true }
  }

  override componentDidCatch(error: unknown): void {
    escalate(this.props.owner, error)
  }

  override render(): React.ReactNode {
    return this.state.hasFailed ? null : this.props.children
  }
}
