import React from 'react'
import type { AnyPath } from '../path-types.js'

/** Keeps the identity of an array of keys, or of paths, that is written out in each render. */
export function usePath<P extends AnyPath | readonly AnyPath[] | undefined>(path: P): P {
  const text = typeof path === 'string' ? path : JSON.stringify(path)
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the text stands for the keys
  return React.useMemo(() => path, [text])
}
