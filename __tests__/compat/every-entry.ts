import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { eventually } from '../../scripts/eventually'
import { README_APP } from '../../scripts/examples'
import { install } from '../package/consumer'
import { createProject, FLAGS } from './project'

/** What the app in `apps/every-entry` shows once both its buttons were pressed. */
export const LINES = [
  '0 left',
  'visits: 1',
  'cups: 1',
  'React form: Bo',
  'days: Monday',
  'Vue form: Ada',
]

/** A project of that app, with the README's first app in it. */
export function createApp(packages) {
  const folder = createProject('every-entry', packages)
  // The classic JSX transform, since Node cannot import React 17's `react/jsx-runtime`.
  const { code } = transformSync(`import React from 'react'\n${README_APP}`, { loader: 'tsx' })
  writeFileSync(join(folder, 'src/readme.js'), code)
  return folder
}

/** Installs a version of React, and makes the app start as that version needs. */
export function switchReact(folder, version) {
  const major = parseInt(version)
  // Zustand 5 needs React 18.
  const zustand = major === 17 ? 'zustand@4' : 'zustand@5'
  install(folder, [`react@${version}`, `react-dom@${version}`, zustand], FLAGS)
  cpSync(join(folder, `src/start-${major}.js`), join(folder, 'src/index.js'))
}

/** Opens the app that was built in the project's `build` folder, presses its buttons, and reloads it. */
export async function expectBuildToRun(open, folder) {
  const page = await open('about:blank')
  await page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url())
    return route.fulfill({ path: join(folder, 'build', pathname) })
  })
  await page.goto('http://localhost/index.html')
  await page.getByRole('button', { name: 'Read on' }).click()
  await page.getByRole('button', { name: 'Edit' }).click()
  await eventually(async () => expect(await page.locator('p').allTextContents()).toEqual(LINES))
  await page.reload()
  await page.getByText('visits: 1').waitFor()
}

/** Whether the source maps in the project's `build` folder name the package that React 17 needs. */
export function hasShim(folder) {
  const sources = readdirSync(join(folder, 'build'), { recursive: true })
    .filter((file) => file.endsWith('.js.map'))
    .flatMap((file) => JSON.parse(readFileSync(join(folder, 'build', file), 'utf8')).sources)
  return sources.some((source) => source.includes('node_modules/use-sync-external-store/'))
}
