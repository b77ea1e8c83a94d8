import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium, type Browser, type BrowserContext } from 'playwright-core'

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
]

/** It opens a window in a third of the time and runs nothing beside it, but has no autofill. */
const SHELL = 'chromium-headless-shell'

function findChromium(names: string[]): string {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const found =
    process.env.CHROMIUM_PATH ||
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
  if (!found) throw new Error('Chromium is not on PATH. Install it, or set CHROMIUM_PATH.')
  return found
}

export function launchChromium(args: string[] = [], needsAutofill = false): Promise<Browser> {
  const executablePath = findChromium(needsAutofill ? NAMES : [SHELL, ...NAMES])
  return chromium.launch({ executablePath, args: ['--disable-gpu', ...args] })
}

/**
 * Chromium on the profile in `folder`, as people run it. A context of `launchChromium` is incognito:
 * it keeps its storages in memory, and so hides what a disk does to them.
 */
export function launchProfile(folder: string, args: string[] = []): Promise<BrowserContext> {
  const executablePath = findChromium([SHELL, ...NAMES])
  return chromium.launchPersistentContext(folder, {
    executablePath,
    args: ['--disable-gpu', ...args],
  })
}
