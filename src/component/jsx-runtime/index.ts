export { jsx, jsx as jsxs, type JSX } from '../jsx/jsx.js'
export { Fragment } from '../jsx/nodes.js'
