import { readFileSync } from 'node:fs'
import type { Plugin } from 'vite'

/** A playground page is its title and its script. This puts them in the frame that all share. */
export const pageFrame: Plugin = {
  name: 'page-frame',
  transformIndexHtml: {
    order: 'pre',
    handler: (page) =>
      readFileSync('playground/shell/frame.html', 'utf8').replace('<!-- page -->', () => page),
  },
}
