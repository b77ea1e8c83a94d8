'use client'

export { toReact, type ReactComponent } from './to-react.js'
export { useSetup } from './use-setup.js'
