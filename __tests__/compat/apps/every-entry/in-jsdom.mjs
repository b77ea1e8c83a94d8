// Runs bundle.mjs in a page, presses each button, and prints the lines that the page then shows.
import { readFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { JSDOM } from 'jsdom'

const { window } = new JSDOM(readFileSync('public/index.html'), { url: 'http://localhost' })
const { document, localStorage, Element, SVGElement } = window
Object.assign(globalThis, { window, document, localStorage, Element, SVGElement })
globalThis.navigator ??= window.navigator

const textsOf = (selector) =>
  [...document.querySelectorAll(selector)].map((node) => node.textContent)
async function until(isDone) {
  for (let tries = 0; tries < 1000 && !isDone(); tries++) await setTimeout(10)
}

await import('./bundle.mjs')
await until(() => textsOf('button').length > 0)
for (const button of document.querySelectorAll('button')) button.click()
await until(() => textsOf('p').join() === process.argv[2])
console.log(textsOf('p').join())
// React's scheduler holds a message port open.
process.exit(0)
