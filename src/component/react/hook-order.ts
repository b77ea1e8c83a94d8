import React from 'react'
import type { Fields } from '../../values/containers.js'
import type { Frame } from '../instance.js'
import type { Hosted } from './use-instance.js'

// Vue calls every "before" hook of a change, parents first, and then every "after" hook, children
// first. React commits siblings in order, so an empty component on each side of the content gives
// those two orders; the "after" hooks then wait until the outermost pair has closed.

const waiting: (() => void)[] = []
/** The instances whose `unmounted` is among the waiting hooks. */
const leaving = new Set<Hosted>()
let openPairs = 0

export function runWaitingHooks(): void {
  if (openPairs === 0) flush()
}

function flush(): void {
  leaving.clear()
  const errors: unknown[] = []
  for (const hook of waiting.splice(0)) {
    try {
      hook()
    } catch (error) {
      errors.push(error)
    }
  }
  if (errors.length > 0) throw errors[0]
}

function close(...hooks: (() => void)[]): void {
  waiting.push(...hooks)
  openPairs--
  runWaitingHooks()
}

export interface Rendered {
  hosted: Hosted
  given: Fields
  frame: Frame
}

export class Opening extends React.Component<Rendered> {
  #isMounted = false

  override componentDidMount(): void {
    const { hosted, given, frame } = this.props
    this.#isMounted = true
    openPairs++
    // StrictMode and Suspense mount an instance again, maybe before it has heard of its unmount.
    if (leaving.has(hosted)) flush()
    hosted.commit(given, frame)
    hosted.run('beforeMount')
  }

  override getSnapshotBeforeUpdate(): null {
    // Suspense calls this for a tree that it has hidden too, and then mounts it again.
    if (!this.#isMounted) return null
    const { hosted, given, frame } = this.props
    hosted.commit(given, frame)
    hosted.run('beforeUpdate')
    return null
  }

  override componentDidUpdate(): void {
    openPairs++
  }

  override componentWillUnmount(): void {
    this.#isMounted = false
    this.props.hosted.run('beforeUnmount')
  }

  override render(): null {
    return null
  }
}

export class Closing extends React.Component<Rendered> {
  override componentDidMount(): void {
    const { hosted, frame } = this.props
    close(
      () => hosted.run('mounted'),
      () => hosted.catchUp(frame),
    )
  }

  override componentDidUpdate(): void {
    close(() => this.props.hosted.run('updated'))
  }

  override componentWillUnmount(): void {
    const { hosted } = this.props
    leaving.add(hosted)
    waiting.push(() => hosted.run('unmounted'))
    // For a tree that Suspense only hides: no pair closes then, and no passive effect ends.
    queueMicrotask(runWaitingHooks)
  }

  override render(): null {
    return null
  }
}
