/** A select's popup, or a drag, can swallow the release. */
const LONGEST_PRESS_MS = 1000

/**
 * Runs `task` now or, while a mouse button is down, as it comes up. An error that appears on blur
 * moves whatever is beneath it, and the click that caused the blur would then miss its button.
 */
export function afterPress(task: () => void): void {
  if (typeof document === 'undefined' || !document.documentElement.matches(':active')) return task()
  // The click's target is settled by now, and its handlers are still to come.
  const release = (): void => {
    clearTimeout(timer)
    document.removeEventListener('mouseup', release, true)
    task()
  }
  const timer = setTimeout(release, LONGEST_PRESS_MS)
  document.addEventListener('mouseup', release, true)
}
