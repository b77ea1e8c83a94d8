export { jsx as jsxDEV, type JSX } from '../jsx/jsx.js'
export { Fragment } from '../jsx/nodes.js'
