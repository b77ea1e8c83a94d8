import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { entries } from '../../scripts/entries'
import { withBrowser } from '../support/browser'
import { createConsumer, install, packTarball, run, scratchFolder, userEnv } from './consumer'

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
  const useReact = (major) => install(folder, [`react@${major}`, `react-dom@${major}`])

  test('each entry is also found by its path, as by a tool that does not read `exports`', () => {
    const script = `console.log(JSON.stringify(process.argv.slice(1).map((name) => require.resolve(name))))`
    const find = (prefix) =>
      JSON.parse(run(folder, 'node', ['-e', script, ...entries.map(({ name }) => prefix + name)]))
    expect(find('./node_modules/')).toEqual(find(''))
  })

  test.each([
    [17, ['truth-store/react/17']],
    [18, []],
    [18, ['truth-store/react/17']],
    [19, []],
    [19, ['truth-store/react/17']],
  ])('it runs on React %i with %j, by import, by require and on a server', (major, first) => {
    useReact(major)
    for (const NODE_ENV of ['development', 'production']) {
      const node = (...args) => run(folder, 'node', [...args, ...first], { NODE_ENV })
      expect(node('by-import.mjs')).toBe(`ran on React ${major}`)
      // The flag keeps `require` from falling back on an ES module.
      expect(node('--no-experimental-require-module', 'by-require.cjs')).toBe(
        `ran on React ${major}`,
      )
      expect(node('on-server.mjs')).toBe('<p>Ada</p>')
    }
  })

  test.each(['development', 'production'])(
    'on React 17 a hook names the missing import, in %s',
    (NODE_ENV) => {
      useReact(17)
      expect(() => run(folder, 'node', ['on-server.mjs'], { NODE_ENV })).toThrow(
        /import 'truth-store\/react\/17'[^]*code: 'MISSING_IMPORT'/,
      )
    },
  )

  test("it runs under Vite's development server", async () => {
    useReact(19)
    const server = spawn('node', ['serve.mjs'], {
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
