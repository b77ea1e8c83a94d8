import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { withBrowser } from '../support/browser'
import { createConsumer, packTarball, run, scratchFolder, userEnv } from './consumer'

const open = withBrowser()

/** A repository of the working tree's files, so that uncommitted work is tested too. */
function gitUrl() {
  const folder = scratchFolder()
  const files = run('.', 'git', ['ls-files', '--cached', '--others', '--exclude-standard']).split(
    '\n',
  )
  for (const file of files.filter(existsSync)) cpSync(file, join(folder, file))
  run(folder, 'git', ['init', '--quiet'])
  run(folder, 'git', ['add', '.'])
  run(folder, 'git', [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '-qm',
    'Test',
  ])
  return `git+file://${folder}`
}

describe.each([
  ['the tarball', packTarball],
  ['a git URL', gitUrl],
])('installed from %s', (_, makeSource) => {
  let folder
  beforeAll(() => {
    folder = createConsumer('react', [
      makeSource(),
      'jsdom@26',
      'vite@8',
      'react@17',
      'react-dom@17',
    ])
    cpSync(join(__dirname, 'consumers/vite'), folder, { recursive: true })
  })
  const useReact = (major) =>
    run(folder, 'npm', ['install', '--prefer-offline', `react@${major}`, `react-dom@${major}`])

  test.each([17, 18, 19])('it runs on React %i by import and by require', (major) => {
    useReact(major)
    for (const NODE_ENV of ['development', 'production']) {
      expect(run(folder, 'node', ['by-import.mjs'], { NODE_ENV })).toBe(`ran on React ${major}`)
      // The flag keeps `require` from falling back on an ES module.
      const byRequire = ['--no-experimental-require-module', 'by-require.cjs']
      expect(run(folder, 'node', byRequire, { NODE_ENV })).toBe(`ran on React ${major}`)
      expect(run(folder, 'node', ['on-server.mjs'], { NODE_ENV })).toBe('<p>Ada</p>')
    }
  })

  test.each(['dev', 'build'])('it runs in a Vite app: %s', async (mode) => {
    useReact(19)
    const server = spawn('node', ['serve.mjs', mode], {
      cwd: folder,
      env: userEnv,
      stdio: ['pipe', 'pipe', 'inherit'],
    })
    try {
      const [url] = await once(server.stdout, 'data')
      const page = await open(String(url).trim())
      await page.getByRole('button').click()
      expect(await page.getByRole('button').textContent()).toBe('count 1')
    } finally {
      server.kill()
    }
  })
})
