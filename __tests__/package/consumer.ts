import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { manifest } from '../../scripts/entries'

jest.setTimeout(300_000)

const folders = []
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })))

/** Outside the checkout, so that nothing resolves through its node_modules. */
export function scratchFolder() {
  folders.push(mkdtempSync(join(tmpdir(), 'truth-store-')))
  return folders.at(-1)
}

/** The environment of a user's shell: not of this npm script, nor of Jest. */
export const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_ENV)/.test(name),
  ),
)

/** Returns what the command printed, and throws with it if the command fails. */
export function run(cwd, command, args, env = {}) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    env: { ...userEnv, ...env },
  })
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}\n${stderr}`)
  return stdout.trim()
}

/** The path of what `npm run tarball` has packed. */
export const packTarball = () => resolve(`.cache/${manifest.name}-${manifest.version}.tgz`)

/** Adds packages to the project in `folder`, or changes their versions. */
export function install(folder, packages, flags = []) {
  run(folder, 'npm', [
    'install',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    ...flags,
    ...packages,
  ])
}

/** A new project made of a folder in `consumers`, with these packages installed. */
export function createConsumer(template, packages, flags = []) {
  const folder = scratchFolder()
  cpSync(join(__dirname, 'consumers', template), folder, { recursive: true })
  writeFileSync(
    join(folder, 'package.json'),
    '{ "name": "consumer", "private": true, "type": "module" }',
  )
  install(folder, packages, flags)
  return folder
}
