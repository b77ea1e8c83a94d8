/** @jest-config-loader esbuild-register */
import type { Config } from 'jest'

const config: Config = {
  rootDir: '../..',
  roots: ['<rootDir>/__tests__/compat'],
  testMatch: ['**/*.compat.ts'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '__tests__/tsconfig.json' }] },
  // One file works while another waits for its downloads.
  maxWorkers: 3,
}

export default config
