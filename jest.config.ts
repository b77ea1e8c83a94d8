/** @jest-config-loader esbuild-register */
import type { Config } from 'jest'

const shared: Config = {
  // Transpile only: `tsc` checks the source, and `test:types` the type tests.
  transform: { '\\.tsx?$': ['ts-jest', { tsconfig: '__tests__/tsconfig.json' }] },
  // Vue's build for bundlers, which jsdom would pick, is ESM.
  testEnvironmentOptions: { customExportConditions: ['node', 'node-addons'] },
  moduleNameMapper: {
    '^truth-store$': '<rootDir>/src/core/index.ts',
    '^truth-store/(.*)$': '<rootDir>/src/$1/index.ts',
    '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1'],
  },
  modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/.cache'],
  restoreMocks: true,
}

const config: Config = {
  projects: [
    {
      ...shared,
      displayName: 'unit',
      testMatch: ['<rootDir>/__tests__/**/*.test.{ts,tsx}'],
      testPathIgnorePatterns: ['<rootDir>/__tests__/(browser|engines|package)/'],
      setupFilesAfterEnv: ['<rootDir>/__tests__/support/quiet-console.ts'],
    },
    {
      ...shared,
      displayName: 'browser',
      testMatch: ['<rootDir>/__tests__/browser/**/*.test.ts'],
    },
    {
      ...shared,
      displayName: 'engines',
      testMatch: ['<rootDir>/__tests__/engines/**/*.test.ts'],
    },
    {
      ...shared,
      displayName: 'package',
      testMatch: ['<rootDir>/__tests__/package/**/*.test.ts'],
    },
  ],
}

export default config
