// WebKitGTK's MiniBrowser on a virtual screen, through the few WebDriver commands that the tests need.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { findProgram } from '../../scripts/find-program'
import { freePort } from '../support/free-port'
import { eventually } from './eventually'

const ADVICE = 'Install WebKit (on Debian: webkit2gtk-driver, xvfb and xauth)'
const find = (name, variable, folders) =>
  findProgram([name], variable, `${name} was not found. ${ADVICE}`, folders)

/** It is not on PATH, but in a folder such as /usr/lib/x86_64-linux-gnu/webkit2gtk-4.1. */
function findMiniBrowser() {
  const inside = (folder, pattern) =>
    (existsSync(folder) ? readdirSync(folder) : [])
      .filter((name) => pattern.test(name))
      .map((name) => join(folder, name))
  const libraries = ['/usr/lib', '/usr/libexec', ...inside('/usr/lib', /-linux-gnu/)]
  const folders = libraries.flatMap((folder) => inside(folder, /^webkit2?gtk-/))
  return find('MiniBrowser', 'MINIBROWSER_PATH', folders)
}

/** Runs a program with its data in `profile`. Returns what ends it and all that it has started. */
function runOnScreen(profile, command) {
  const folders = { XDG_DATA_HOME: profile, XDG_CACHE_HOME: profile, XDG_CONFIG_HOME: profile }
  const child = spawn(find('xvfb-run', 'XVFB_RUN_PATH'), ['--auto-servernum', ...command], {
    env: { ...process.env, ...folders, TMPDIR: profile, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
    stdio: 'ignore',
    detached: true,
  })
  const signal = (name) => {
    try {
      return process.kill(-child.pid, name)
    } catch {
      return false
    }
  }
  const end = () => signal('SIGTERM')
  process.once('exit', end)
  return async () => {
    process.off('exit', end)
    if (end() && child.exitCode === null) await once(child, 'exit')
  }
}

async function request(method, url, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) })
  const { value } = await response.json()
  if (!response.ok) throw new Error(`WebDriver: ${value.error}: ${value.message}`)
  return value
}

/** A tab with the methods of Puppeteer's page that the tests use. */
function tabOf(session, handle) {
  const bringToFront = () => request('POST', `${session}/window`, { handle })
  const send = (path, body = {}) => bringToFront().then(() => request('POST', session + path, body))
  async function onElement(selector, command, body) {
    const found = await send('/element', { using: 'css selector', value: selector })
    return send(`/element/${Object.values(found)[0]}/${command}`, body)
  }
  return {
    bringToFront,
    goto: (url) => send('/url', { url }),
    reload: () => send('/refresh'),
    evaluate: (task, ...args) =>
      send('/execute/sync', { script: `return (${task})(...arguments)`, args }),
    click: (selector) => onElement(selector, 'click'),
    type: (selector, text) => onElement(selector, 'value', { text }),
    close: () => bringToFront().then(() => request('DELETE', `${session}/window`)),
  }
}

export async function driveWebKit(profile) {
  const browserOptions = { binary: findMiniBrowser(), args: ['--automation'] }
  const driver = find('WebKitWebDriver', 'WEBKIT_DRIVER_PATH')
  const port = await freePort()
  const end = runOnScreen(profile, [driver, `--port=${port}`])
  const address = `http://127.0.0.1:${port}`
  try {
    await eventually(() => request('GET', `${address}/status`))
    const { sessionId } = await request('POST', `${address}/session`, {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': browserOptions } },
    })
    const session = `${address}/session/${sessionId}`
    // It stays open, since the session ends with its last tab.
    const first = tabOf(session, await request('GET', `${session}/window`))
    return {
      async open(url) {
        await first.bringToFront()
        // A new tab would stay hidden, with its timers slowed down.
        const { handle } = await request('POST', `${session}/window/new`, { type: 'window' })
        const tab = tabOf(session, handle)
        await tab.goto(url)
        return tab
      },
      close: () => request('DELETE', session).finally(end),
    }
  } catch (error) {
    await end()
    throw error
  }
}

/** Opens a page without a driver. Only then does MiniBrowser keep its storages on disk. */
export const showInWebKit = (profile, url) => runOnScreen(profile, [findMiniBrowser(), url])
