// Builds the package, and tries its tarball in the tools that people build with. Each file in
// __tests__/compat installs what it needs in a scratch project. Arguments go to Jest.
import { spawnSync } from 'node:child_process'

const JEST = ['node_modules/jest/bin/jest.js', '--config', '__tests__/compat/jest.config.ts']

function node(args: string[]): void {
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
}

node(['--import', 'tsx', 'scripts/build.ts'])
node([...JEST, ...process.argv.slice(2)])
