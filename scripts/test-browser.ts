// Serves the playground and the test pages while Jest drives them. Vite is ESM only, so it cannot
// start inside Jest. Arguments go to Jest.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'vite'
import { pageFrame } from './page-frame.ts'
import { serve } from './serve.ts'

const [playground, pages] = await Promise.all([
  serve('playground', { plugins: [pageFrame] }),
  serve('__tests__/browser/pages'),
])
// Last, since a build leaves NODE_ENV at "production", and the development server reads it.
process.env.NODE_ENV = 'development'
const dev = await createServer({
  logLevel: 'warn',

  server: { host: '127.0.0.1', port: 0, hmr: false, watch: null },
})
await dev.listen()

const jest = spawn(
  process.execPath,
  [
    'node_modules/jest/bin/jest.js',
    '--runInBand',
    '--testTimeout=60000',
    ...process.argv.slice(2),
    '--selectProjects',
    'browser',
  ],
  {
    stdio: 'inherit',
    env: {
      ...process.env,
      NODE_ENV: 'test',
      PLAYGROUND_URL: playground.url,
      DEV_PLAYGROUND_URL: dev.resolvedUrls?.local[0],
      TEST_PAGES_URL: pages.url,
    },
  },
)
const [code] = (await once(jest, 'exit')) as [number | null]
await Promise.all([playground.close(), pages.close(), dev.close()])
process.exitCode = code ?? 1
