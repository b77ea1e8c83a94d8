import { mkdirSync, symlinkSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { createConsumer, packTarball } from '../package/consumer'

/** No peer is installed unasked, so each project has exactly the framework that it names. */
export const FLAGS = ['--legacy-peer-deps', '--ignore-scripts']

/**
 * A scratch project made of a folder in `apps`, with the tarball and the `install` packages
 * installed. The `link` packages are the checkout's own, which saves downloading them again.
 */
export function createProject(app, { install = [], link = [] }) {
  const folder = createConsumer(`../../compat/apps/${app}`, [packTarball(), ...install], FLAGS)
  for (const name of link) {
    const path = join(folder, 'node_modules', name)
    mkdirSync(dirname(path), { recursive: true })
    symlinkSync(resolve('node_modules', name), path, 'junction')
  }
  return folder
}
