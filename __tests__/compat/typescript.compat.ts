import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { entries, manifest } from '../../scripts/entries'
import { run } from '../package/consumer'
import { createProject } from './project'

test.each(['5.4.5', '7.1.2'])(
  'TypeScript %s accepts every declaration, and passes the type tests',
  (version) => {
    const folder = createProject('typescript', {
      install: [`typescript@${version}`],
      link: [...Object.keys(manifest.peerDependencies), 'valibot', 'zod'],
    })
    cpSync('__tests__/types', join(folder, 'types'), { recursive: true })
    const imports = entries.map(({ name }) => `import '${name}'`)
    writeFileSync(join(folder, 'every-entry.ts'), imports.join('\n'))
    const tsc = (...args) => run(folder, 'node', ['node_modules/typescript/bin/tsc', ...args])
    expect(tsc('--version')).toBe(`Version ${version}`)
    expect(tsc()).toBe('')
  },
)
