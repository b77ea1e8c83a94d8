import { spawn } from 'node:child_process'
import { once } from 'node:events'

/** Runs a Jest project that drives a browser, with this script's arguments. Gives the exit code. */
export async function runJest(project: string, env: NodeJS.ProcessEnv): Promise<number> {
  const jest = spawn(
    process.execPath,
    [
      'node_modules/jest/bin/jest.js',
      '--runInBand',
      '--testTimeout=60000',
      ...process.argv.slice(2),
      '--selectProjects',
      project,
    ],
    { stdio: 'inherit', env: { ...process.env, NODE_ENV: 'test', ...env } },
  )
  const [code] = (await once(jest, 'exit')) as [number | null]
  return code ?? 1
}
