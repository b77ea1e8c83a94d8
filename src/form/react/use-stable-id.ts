import React from 'react'

/** An id that a server and the browser agree on. React 17 has none. */
export function useStableId(): string | undefined {
  return (React as Partial<typeof React>).useId?.()
}
